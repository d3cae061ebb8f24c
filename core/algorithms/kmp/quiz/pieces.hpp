// KMP's questions, the mistakes that students make in them, and problems worth setting.
#pragma once

#include <optional>
#include <vector>

#include "core/algorithms/kmp/forms/form.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz::kmp {

std::vector<WrongAnswer> wrong_answers(const Form& form, const Question& question, const Run& run);
std::vector<WrongAnswer> wrong_tables(const Form& form, const Run& run);

std::optional<Nearest> nearest_convention(const Numbers& given, const Run& run);

std::vector<std::string> row_labels(const Form& form, QuestionKind kind, const Run& run);

// Its pattern has a border of two or more and a nextval that differs from next; above level 1, its
// table needs two fallbacks in a row. The first mismatch of its search keeps a border, and there
// is a match. With nextval, the search takes fewer comparisons than it would with next.
Problem invent_problem(const Form& form, Random& random, int level, const Options& options);

}  // namespace kmpviz::kmp
