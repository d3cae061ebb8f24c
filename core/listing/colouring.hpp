#pragma once

#include <string_view>
#include <vector>

#include "core/model/code_language.hpp"
#include "core/scene/scene.hpp"

namespace kmpviz {

// One line of code in its syntax colours. The spans are views of `line`, and together all of it.
// A string that is not closed runs to the line's end, and a block comment is not recognised.
std::vector<InkedSpan> colour_code(std::string_view line, CodeLanguage language);

}  // namespace kmpviz
