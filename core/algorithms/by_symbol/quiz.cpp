#include "core/algorithms/by_symbol/quiz.hpp"

#include <climits>

namespace kmpviz::by_symbol {

std::optional<Question> SymbolQuiz::pose_about_table(QuestionKind kind, const Run& run) const {
  if (run.pattern.empty()) return std::nullopt;
  return table_question(kind, run, BySymbol::of(run).shown_entries(run));
}

std::optional<TableHeads> SymbolQuiz::table_heads(const Run& run, const Words& words) const {
  const BySymbol& algorithm = BySymbol::of(run);
  TableHeads heads{.corner = words("stage.symbol"),
                   .down = {algorithm.table_name(run)},
                   .keys = TableHeads::Keys::Across};
  for (int k = 0; k <= algorithm.table_of(run).alphabet().size(); k++)
    heads.across.push_back(algorithm.head(run, k, words));
  return heads;
}

int SymbolQuiz::write_of_entry(const Run& run, int entry) const {
  return BySymbol::of(run).table_of(run).last_write(entry, INT_MAX);
}

std::vector<std::string> SymbolQuiz::row_labels(QuestionKind /*kind*/, const Run& run) const {
  return {std::string(run.notation(Phase::Search).table),
          std::string(run.algorithm->traits.table.name)};
}

const Quiz& quiz() {
  static const SymbolQuiz part;
  return part;
}

}  // namespace kmpviz::by_symbol
