#include "core/model/run.hpp"

#include "core/model/algorithm.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {

Notation Run::notation(Phase phase) const {
  Notation notation = notation_of(*algorithm, options, phase);
  notation.of_words = pattern.is_words();
  return notation;
}

int Run::shown_value(int value) const {
  return value + (algorithm->traits.table.holds_indices ? options.base : 0);
}

void check_start(const Problem& problem) {
  const auto& [text, pattern, options] = problem;
  if (options.from < 0 || options.from > text.size())
    throw InputError("error.from_outside",
                     {{"from", options.from + options.base}, {"n", text.size()}});
}

Run record_run(const Algorithm& algorithm, const Problem& problem, Progress& progress) {
  const auto& [text, pattern, options] = problem;
  check_start(problem);
  // A trie's search looks for an edge even after a whole pattern, so its j goes one further.
  const bool looks_beyond = !algorithm.traits.slides() && !pattern.empty();
  Recorder record(text.size(), pattern.size() + (looks_beyond ? 1 : 0), progress);
  std::any tables;
  if (pattern.empty()) {
    record.start_search(options.from, -algorithm.traits.j_lag, options.from);
    record.match();
    record.end_found();
  } else {
    tables = algorithm.run(problem, pattern.comparable_with(text), record);
  }
  Run run{problem, &algorithm, std::move(record).finish(), std::move(tables)};
  run.options.algorithm = algorithm.traits.name;
  run.options.all = options.all || algorithm.traits.always_finds_all;
  return run;
}

Run record_table(const Algorithm& algorithm, Problem problem) {
  problem.options.from = problem.text.size();
  return record_run(algorithm, problem);
}

Notation notation_of(const Algorithm& algorithm, const Options& options, Phase phase) {
  const Book& book = book_named(options.book);
  const bool has_own_words =
      !book.own_loops.empty() && options.base == book.base && algorithm.traits.slides();
  const auto own_loop =
      has_own_words ? book.own_loops.find(algorithm.traits.name) : book.own_loops.end();
  const Book::PhasePointers& names =
      own_loop == book.own_loops.end() ? book.pointers : own_loop->second;
  const Book::Pointers& pointers = phase == Phase::Table ? names.in_table : names.in_search;
  const auto renamed = book.tables.find(algorithm.traits.name);
  const Algorithm::Table& table = algorithm.traits.table;
  const bool has_own =
      phase == Phase::Table && !table.i.empty() && own_loop == book.own_loops.end();
  return {.text = book.text,
          .pattern = book.pattern,
          .row = phase == Phase::Table ? book.pattern : book.text,
          .table = renamed == book.tables.end() ? table.name : std::string_view(renamed->second),
          .i = has_own ? table.i : std::string_view(pointers.i),
          .j = has_own ? table.j : std::string_view(pointers.j),
          .book = has_own_words ? std::string_view(book.name) : ""};
}

}  // namespace kmpviz
