// KMP's questions, the mistakes that students make in them, and problems worth setting.
#pragma once

#include <optional>
#include <vector>

#include "core/algorithms/kmp/forms/form.hpp"

namespace kmpviz::kmp {

// The two forms that problems are tried on, and that an answer may have been worked in by mistake.
struct Rivals {
  const Algorithm& next;
  const Algorithm& nextval;
};

std::optional<Question> pose_about_table(const Form& form, QuestionKind kind, const Run& run);
std::optional<int> extra_entry(const Form& form, const Question& question, const Run& run);

std::vector<WrongAnswer> wrong_answers(const Form& form, const Question& question, const Run& run,
                                       const Rivals& rivals);
std::vector<WrongAnswer> wrong_tables(const Form& form, const Run& run);

// The forms whose tables are the conventions.
struct TableForms {
  const Algorithm& prefix;
  const Algorithm& minus_one;
  Rivals shifted;
};
std::optional<Nearest> nearest_convention(const Numbers& given, const Run& run,
                                          const TableForms& forms);

std::vector<std::string> row_labels(const Form& form, QuestionKind kind, const Run& run);

// Its pattern has a border of two or more and a nextval that differs from next; above level 1, its
// table needs two fallbacks in a row. The first mismatch of its search keeps a border, and there
// is a match. With nextval, the search takes fewer comparisons than it would with next.
Problem invent_problem(const Form& form, Random& random, int level, const Options& options,
                       const Rivals& rivals);

}  // namespace kmpviz::kmp
