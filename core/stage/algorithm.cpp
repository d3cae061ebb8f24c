#include "core/stage/algorithm.hpp"

#include "core/stage/mistakes.hpp"
#include "core/stage/sheet_replay.hpp"
#include "core/stage/step_text.hpp"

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

std::vector<Algorithm::Counter> Algorithm::counters(const Moment& moment) const {
  const Counts& counts = moment.now.counts;
  const char* jumps = traits.landing == Landing::Slide ? "count.slides" : "count.jumps";
  std::vector<Counter> shown;
  if (!moment.in_table()) {
    shown = {{"count.comparisons", counts.comparisons}, {"count.passes", counts.passes}};
    if (moment.run.has_table()) shown.emplace_back(jumps, counts.jumps);
    shown.emplace_back("count.matches", counts.matches);
    return shown;
  }
  if (moment.run.trace.totals(Phase::Table).comparisons > 0)
    shown = {{"count.comparisons", counts.comparisons}, {jumps, counts.jumps}};
  shown.emplace_back("count.entries", counts.writes);
  return shown;
}

TableGrid Algorithm::table_grid(const Problem& problem, const Words& words) const {
  const Run built = record_table(*this, problem);
  return rows_as_grid(sheet(built), built, words);
}

std::shared_ptr<const Replay> Algorithm::explain_tables(const Problem& problem) const {
  return has_table() ? std::make_shared<SheetReplay>(*this, problem) : nullptr;
}

std::string Algorithm::picture_as_text(const Moment& moment) const {
  const bool uses_table = has_table() && (moment.in_table() || moment.now.kind() == Kind::Jump);
  return alignment_as_text(moment) + (uses_table ? table_as_text(moment) : "");
}

Algorithm::Entry Algorithm::entry_written(const Moment& moment) const {
  return {.index = moment.written_index() + moment.run.options.base,
          .value = moment.run.shown_value(moment.written_value())};
}

std::optional<Question> Algorithm::pose(QuestionKind kind, const Run& run, int after) const {
  return kind == QuestionKind::Predict ? pose_prediction(run, after) : pose_about_search(kind, run);
}

std::vector<WrongAnswer> Algorithm::wrong_answers(const Question& question, const Run& run) const {
  return common_wrong_answers(question, run);
}

}  // namespace kmpviz
