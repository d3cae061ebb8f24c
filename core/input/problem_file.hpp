// A text and a pattern in one piece, as online judges give them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/words/message.hpp"

namespace kmpviz {

struct WrittenProblem {
  std::string text;
  std::string pattern;
  std::vector<Message> notes;  // about anything that was not taken as it stands
};

// From `haystack = "…", needle = "…"` and the like. Empty for anything else.
std::optional<WrittenProblem> read_named_fields(std::string_view utf8);

// Whether it starts as those do, with a name and a sign.
bool starts_with_name(std::string_view utf8);

// Named fields, one named string, a judge's layout, or two lines. Throws InputError for anything
// else.
WrittenProblem read_problem_file(std::string_view utf8);

// What is inside, if `utf8` is one piece between a pair of quotation marks.
std::optional<std::string_view> inside_quotes(std::string_view utf8);

}  // namespace kmpviz
