#include "core/model/algorithm.hpp"
#include "core/model/narration.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

Problem Algorithm::extreme_input(Extreme kind, int n, int m, Options options) const {
  // In the worst case every alignment fails at the pattern's last symbol, and in the best at once.
  std::string pattern(m, 'a');
  for (int k = kind == Extreme::Worst ? m - 1 : 0, letter = 'b'; k < m; k++)
    pattern[k] = static_cast<char>(letter++);
  return after_a_run_of_a(pattern, n, std::move(options));
}

Problem after_a_run_of_a(const std::string& pattern, int n, Options options) {
  return {Text(std::string(n - pattern.size(), 'a') + pattern), Text(pattern), std::move(options)};
}

int Algorithm::match_start(const Run& run, int number) const {
  return match_position(run.trace, number);
}

SearchReport Algorithm::report(const Problem& problem) const {
  return report_of(record_run(*this, problem));
}

SearchReport report_of(const Run& run) {
  const Counts& search = run.trace.totals(Phase::Search);
  SearchReport report{.comparisons = search.comparisons,
                      .table_comparisons = run.trace.totals(Phase::Table).comparisons,
                      .passes = search.passes,
                      .steps = run.trace.size(),
                      .may_be_wrapped = may_be_wrapped_by_accident(run)};
  for (const int position : match_positions(run.trace)) report.found.push_back({0, position});
  return report;
}

Algorithm::Entry Algorithm::entry_written(const Moment& moment) const {
  return {.index = moment.written_index() + moment.run.options.base,
          .value = moment.run.shown_value(moment.written_value())};
}

}  // namespace kmpviz
