#pragma once

#include "core/input/problem_file.hpp"

namespace kmpviz {

// The first case of an input that gives the lengths of its strings, or the number of its cases, on
// lines of their own. Empty unless those numbers are right.
std::optional<WrittenProblem> read_judges_layout(std::string_view utf8);

}  // namespace kmpviz
