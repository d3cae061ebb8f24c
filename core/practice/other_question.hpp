#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/questions/question.hpp"

namespace kmpviz {

// The first of `others` to which `answer` is right, given that it was read as `given` and is wrong.
std::optional<QuestionKind> question_that_fits(std::string_view answer, const Numbers& given,
                                               std::span<const QuestionKind> others,
                                               const Problem& problem);

}  // namespace kmpviz
