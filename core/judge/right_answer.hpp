// The right answers to the cases, worked out without recording a run, since there are thousands.
#pragma once

#include <string>
#include <string_view>

#include "core/judge/rubric.hpp"

namespace kmpviz {

// Where the pattern stands in the text, counted from 0.
Numbers matches_in(const JudgeCase& input);
// One entry for each letter. The convention is that of one of all_rubrics(ProgramTask::Table).
Numbers table_of(std::string_view pattern, std::string_view convention);

// As a program that keeps to the rubric would give it.
Numbers right_answer(const Rubric& rubric, const JudgeCase& input);
int no_match(const Rubric& rubric, const JudgeCase& input);
// Words alone, such as "not there", say so too.
bool says_no_match(const Rubric& rubric, const JudgeCase& input, const Numbers& given);

}  // namespace kmpviz
