#pragma once

#include <vector>

#include "core/questions/question.hpp"

namespace kmpviz {

// The mistakes that can be made about any search, each computed for the problem at hand.
std::vector<WrongAnswer> common_wrong_answers(const Question& question, const Run& run);

}  // namespace kmpviz
