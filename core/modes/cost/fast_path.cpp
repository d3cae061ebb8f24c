#include "core/modes/cost/fast_path.hpp"

#include <algorithm>
#include <utility>

namespace kmpviz::kmp {

FastPath::FastPath(const Form& form, Trace trace, Phase phase)
    : trace_(std::move(trace)),
      phase_(phase),
      has_extra_tests_(form.skips_hopeless && phase == Phase::Table),
      totals_(spent(trace_.state_at(trace_.end(phase) - 1))) {}

Budgets FastPath::spent(const State& state) const {
  const Counts& counts = state.counts;
  // A test comes just before each write, but for the first and for one beyond the pattern's end.
  const int written = std::clamp(counts.writes, 1, std::max(1, trace_.pattern_size())) - 1;
  const int extra = has_extra_tests_ ? written + static_cast<int>(state.site->is_aside) : 0;
  return {counts.comparisons - counts.mismatches - extra, counts.mismatches, extra};
}

State FastPath::comparison(int number) const {
  return trace_.first_state(phase_,
                            [&](const State& state) { return spent(state).on_path() >= number; });
}

int FastPath::number_of_mismatch(int count) const {
  return spent(trace_.when(phase_, &Counts::mismatches, count)).on_path();
}

State FastPath::start_of_next_row(State state) const {
  // A short row is quicker to replay than to seek past.
  constexpr int kShortRow = 64;
  const int next = state.counts.passes + 1;
  for (int steps = 0; steps < kShortRow; steps++) {
    trace_.advance(state);
    if (state.counts.passes == next) return state;
  }
  return trace_.when(phase_, &Counts::passes, next);
}

PathSoFar FastPath::until(const State& comparison, int most_rows) const {
  const int last = comparison.counts.passes;
  PathSoFar path{spent(comparison).total()};
  State start = trace_.when(phase_, &Counts::passes, std::max(1, last - most_rows + 1));
  while (start.counts.passes < last) {
    const State next = start_of_next_row(start);
    const int compared = spent(next).on_path() - spent(start).on_path();
    const int failures = next.counts.mismatches - static_cast<int>(next.is_mismatch());
    path.last_rows.push_back({.shift = start.shift,
                              .compared = {start.under_i(), start.under_i() + compared},
                              .failed = start.is_mismatch() || failures > start.counts.mismatches});
    start = next;
  }
  path.last_rows.push_back({.shift = start.shift,
                            .compared = {start.under_i(), comparison.under_i() + 1},
                            .failed = comparison.is_mismatch()});
  return path;
}

}  // namespace kmpviz::kmp
