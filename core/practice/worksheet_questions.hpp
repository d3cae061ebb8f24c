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

}  // namespace kmpviz
