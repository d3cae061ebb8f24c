#include "core/stage/question.hpp"

#include <algorithm>

#include "core/stage/algorithm.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

std::optional<Question> pose_mismatch(const Run& run) {
  const State failed = run.trace.when(Phase::Search, &Counts::mismatches, 1);
  const State next =
      run.trace.when(Phase::Search, &Counts::comparisons, failed.counts.comparisons + 1);
  if (!failed.is_mismatch() || next.kind() != Kind::Compare) return std::nullopt;
  return Question{
      Ask::Mismatch, {next.i + run.options.base, next.j + run.options.base}, failed.step + 1};
}

std::optional<Question> pose_positions(Ask ask, const Run& run) {
  if (ask == Ask::Positions && !run.options.all) return std::nullopt;
  const State decided =
      ask == Ask::Position ? run.trace.when(Phase::Search, &Counts::matches, 1) : run.trace.last();
  return Question{ask, positions_answer(ask, match_positions(run.trace), run.options.base),
                  decided.step};
}

int predicted_value(const Moment& moment) {
  const Run& run = moment.run;
  if (moment.now.kind() == Kind::Write) return run.algorithm->entry_written(moment).value;
  switch (run.algorithm->traits.landing) {
    case Algorithm::Landing::I: return moment.now.i + run.options.base;
    case Algorithm::Landing::J: return moment.now.j + run.options.base;
    case Algorithm::Landing::Slide: break;
  }
  return moment.slide();
}

}  // namespace

int differences(std::span<const int> one, std::span<const int> other) {
  int count = static_cast<int>(std::max(one.size(), other.size()));
  for (std::size_t k = 0; k < std::min(one.size(), other.size()); k++)
    count -= static_cast<int>(one[k] == other[k]);
  return count;
}

Numbers positions_answer(Ask ask, Numbers matches, int base) {
  if (ask == Ask::Position) matches.resize(1, -1);
  for (int& position : matches) position += base;
  return matches;
}

std::optional<Question> pose_about_search(Ask ask, const Run& run) {
  if (is_position(ask)) return pose_positions(ask, run);
  if (ask == Ask::Mismatch) return pose_mismatch(run);
  const Counts& totals = run.trace.totals(Phase::Search);
  return Question{
      ask, {ask == Ask::Passes ? totals.passes : totals.comparisons}, run.trace.last().step};
}

std::optional<Question> pose_prediction(const Run& run, int after) {
  if (after >= run.trace.last().step) return std::nullopt;
  Moment moment(run, after + 1);
  // An advance would show the value about to be written, so the picture stops before it.
  int shown = std::max(after, 0);
  while (moment.now.kind() != Kind::Jump && moment.now.kind() != Kind::Write) {
    if (moment.is_last()) return std::nullopt;
    if (moment.now.kind() != Kind::Advance) shown = moment.now.step;
    moment.advance();
  }
  return Question{Ask::Predict, {predicted_value(moment)}, moment.now.step, shown};
}

}  // namespace kmpviz
