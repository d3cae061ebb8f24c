#pragma once

#include <vector>

#include "core/practice/worksheet.hpp"
#include "core/questions/question.hpp"

namespace kmpviz {

struct PosedQuestion {
  Run run;
  Question question;
};

// What a sheet asks, in order. Throws InputError.
std::vector<PosedQuestion> choose_questions(const WorksheetSpec& spec);

// A sheet with these questions. Unless `student` is empty, it has that name on it.
Worksheet lay_out_worksheet(const std::vector<PosedQuestion>& posed, const WorksheetSpec& spec,
                            const std::string& student, const Words& words);

}  // namespace kmpviz
