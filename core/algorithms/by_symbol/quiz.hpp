#pragma once

#include "core/algorithms/by_symbol/by_symbol.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz::by_symbol {

// Asks for the table too, with an entry for each symbol.
class SymbolQuiz : public Quiz {
 public:
  bool asks(QuestionKind kind) const override {
    return kind == QuestionKind::Table || Quiz::asks(kind);
  }
  std::optional<Question> pose_about_table(QuestionKind kind, const Run& run) const override;
  std::optional<TableHeads> table_heads(const Run& run, const Words& words) const override;
  int write_of_entry(const Run& run, int entry) const override;
  std::vector<std::string> row_labels(QuestionKind kind, const Run& run) const override;
};

}  // namespace kmpviz::by_symbol
