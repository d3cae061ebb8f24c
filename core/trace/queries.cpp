#include "core/trace/queries.hpp"

#include <algorithm>
#include <numeric>

namespace kmpviz {
namespace {

// How many steps of some class a phase has had so far.
using Tally = int (*)(const Counts&);

int key_events(const Counts& counts) { return counts.mismatches + counts.matches; }
int stops_at_jumps(const Counts& counts) {
  return key_events(counts) + counts.jumps + counts.writes;
}
// The 1 is the phase's start.
int stops_at_comparisons(const Counts& counts) {
  return 1 + counts.comparisons + counts.jumps + counts.writes + counts.matches;
}

// The step that lies `count` tallied steps after `step`, or before it if `count` is negative.
int tallied_after(const Trace& trace, int step, int count, Tally tally) {
  const int in_table = trace.search_start() > 0 ? tally(trace.totals(Phase::Table)) : 0;
  const auto until = [&](int last) {
    if (last < 0) return 0;
    const State state = trace.state_at(last);
    return (state.phase == Phase::Search ? in_table : 0) + tally(state.counts);
  };
  int wanted = count < 0 ? until(step - 1) + count + 1 : until(step) + count;
  if (wanted <= 0) return 0;
  const Phase phase = wanted > in_table ? Phase::Search : Phase::Table;
  if (phase == Phase::Search) wanted -= in_table;
  return trace.first_state(phase, [&](const State& state) { return tally(state.counts) >= wanted; })
      .step;
}

// The last comparison, up to `until`, of the pass that the comparison `last` belongs to.
State last_in_pass(const Trace& trace, State last, const State& until) {
  // A short pass is quicker to replay than to seek past.
  constexpr int kShortPass = 64;
  const int number = last.counts.passes;
  const int limit = std::min(last.step + kShortPass, until.step);
  for (State state = last; state.step < limit;) {
    trace.advance(state);
    if (state.pass == PassSoFar::NotBegun || state.counts.passes > number) return last;
    if (state.compares()) last = state;
  }
  if (limit == until.step) return last;
  const int comparisons =
      number == until.counts.passes
          ? until.counts.comparisons
          : trace.when(Phase::Search, &Counts::passes, number + 1).counts.comparisons - 1;
  return trace.when(Phase::Search, &Counts::comparisons, comparisons);
}

Pass pass_until(const Trace& trace, const State& comparison) {
  const Span covered = comparison.matched.with(comparison.under_i());
  return {.number = comparison.counts.passes,
          .shift = comparison.shift,
          .carried = comparison.carried,
          .compared = {std::max(covered.begin, comparison.carried), covered.end},
          .failed = comparison.is_mismatch() ? std::optional(comparison.under_i()) : std::nullopt,
          .is_match = comparison.matched.size() == trace.pattern_size()};
}

}  // namespace

Pass pass_at(const Trace& trace, int number) {
  const State first = trace.when(Phase::Search, &Counts::passes, number);
  return pass_until(trace, last_in_pass(trace, first, trace.last()));
}

int match_position(const Trace& trace, int number) {
  return trace.when(Phase::Search, &Counts::matches, number).shift;
}

std::vector<int> match_positions(const Trace& trace) {
  const auto total = static_cast<std::size_t>(trace.totals(Phase::Search).matches);
  std::vector<int> positions;
  positions.reserve(total);
  // Seeking is faster for a few matches, and one replay for many.
  constexpr std::size_t kStepsPerSeek = 256;
  const bool few = total * kStepsPerSeek < static_cast<std::size_t>(trace.size());
  for (State state; positions.size() < total;) {
    if (few) {
      state = trace.when(Phase::Search, &Counts::matches, state.counts.matches + 1);
    } else {
      trace.advance(state);
    }
    if (state.kind() == Kind::Match) positions.push_back(state.shift);
  }
  return positions;
}

std::vector<int> spaced_matches(const Trace& trace, int begin, int end, int most) {
  const int spacing = (end - begin) / most + 1;
  std::vector<int> positions;
  while (true) {
    const int number = counts_before_shift(trace, begin).matches + 1;
    if (number > trace.totals(Phase::Search).matches) return positions;
    const int position = match_position(trace, number);
    if (position > end || position < begin) return positions;
    positions.push_back(position);
    begin = position + spacing;
  }
}

State write_of(const Trace& trace, int index) {
  return trace.when(Phase::Table, &Counts::writes, index + 1);
}

State first_arrival(const Trace& trace, int position) {
  return trace.first_state(Phase::Search,
                           [&](const State& state) { return state.furthest() >= position; });
}

State first_at_shift(const Trace& trace, Phase phase, int position) {
  return trace.first_state(phase, [&](const State& state) { return state.shift >= position; });
}

Counts counts_before_shift(const Trace& trace, int position) {
  // The step that moves the pattern is never a match.
  return first_at_shift(trace, Phase::Search, position).counts;
}

int next_key_step(const Trace& trace, int step, int direction) {
  return tallied_after(trace, step, direction < 0 ? -1 : 1, key_events);
}

int stop_after(const Trace& trace, int step, int count, Pace pace) {
  if (pace == Pace::Statements) return std::clamp(step + count, 0, trace.last().step);
  if (count == 0 && step >= trace.last().step) return trace.last().step;
  return tallied_after(trace, step, count,
                       pace == Pace::Jumps ? stops_at_jumps : stops_at_comparisons);
}

std::vector<int> read_counts(const Trace& trace, const State& now, Span positions) {
  // Each pass reads one stretch of the text: mark where stretches start and stop, then sum.
  std::vector<int> reads(positions.size() + 1);
  const auto mark = [&](int position) -> int& {
    return reads[std::clamp(position, positions.begin, positions.end) - positions.begin];
  };
  for (State state = first_arrival(trace, positions.begin);
       state.step <= now.step && state.shift < positions.end; trace.advance(state)) {
    if (state.compares()) {
      state = last_in_pass(trace, state, now);
      const Span compared = pass_until(trace, state).compared;
      mark(state.shift + compared.begin)++;
      mark(state.shift + compared.end)--;
    }
    if (state.step == now.step) break;
  }
  std::partial_sum(reads.begin(), reads.end(), reads.begin());
  reads.pop_back();
  return reads;
}

}  // namespace kmpviz
