#pragma once

// A whole lesson as the fragment of an address: #lesson= and its JSON, percent-encoded.

#include <optional>
#include <string>
#include <string_view>

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// From the # on. Throws InputError if it would be too long.
std::string format_lesson_link(const Lesson& lesson);
// Empty if the link holds no lesson. Throws InputError if it holds a damaged one.
std::optional<Lesson> lesson_of_link(std::string_view text);

}  // namespace kmpviz
