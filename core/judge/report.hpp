// A judgement in words.
#pragma once

#include <string>
#include <vector>

#include "core/judge/examine.hpp"

namespace kmpviz {

// The catalogue key of each row's label, and what a program read or wrote.
using CaseRows = std::vector<std::pair<const char*, std::string>>;
// The labels stand in one column.
std::string rows_as_text(const CaseRows& given, const Words& words);

// One sentence that says how the program's answers are read.
std::string convention_kept(const Rubric& rubric, const Words& words);

// Lines for a terminal. `seconds` is the time limit, as it should be shown.
std::string judgement_as_text(const Judgement& judgement, const std::string& seconds,
                              const Words& words);

// The arguments that open the window at the deciding step. No shell finds anything to expand in
// them.
std::vector<std::string> replay_arguments(const Finding& finding);

// What try_long_case found.
std::string long_case_remark(ProgramTask task, const LongCase& tried, const Words& words);

}  // namespace kmpviz
