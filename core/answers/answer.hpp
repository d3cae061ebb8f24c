#pragma once

#include <string_view>

#include "core/questions/question.hpp"

namespace kmpviz {

// The numbers of an answer, as students type them, programs print them and documents set them out.
// Which row of a table is the answer is settled by labels and shape, never by which would be right.
// Throws InputError, naming what cannot be read. Linear, but for sorting.
Numbers read_answer(std::string_view utf8, const Question& question, const Run& run);

// The question that an answer seems to be for, given that there is a text to search.
QuestionKind kind_implied(std::string_view utf8, const Problem& problem,
                          const Algorithm& algorithm);

}  // namespace kmpviz
