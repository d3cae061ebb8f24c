#include "core/trace/queries.hpp"

#include <numeric>

namespace kmpviz {
namespace {

int key_events(const Counts& counts) { return counts.mismatches + counts.matches; }

// Mismatches and matches of both phases, up to and including `step`.
int key_events_until(const Trace& trace, int step) {
  if (step < 0) return 0;
  const State state = trace.state_at(step);
  const int earlier = state.phase == Phase::Search ? key_events(trace.totals(Phase::Table)) : 0;
  return earlier + key_events(state.counts);
}

// The step that moves the pattern, which is never a comparison or a match.
State arrival_at_shift(const Trace& trace, int position) {
  return trace.first_state(Phase::Search,
                           [&](const State& state) { return state.shift() >= position; });
}

}  // namespace

Pass pass_at(const Trace& trace, int number) {
  const State first = trace.when(Phase::Search, &Counts::passes, number);
  const State after = trace.when(Phase::Search, &Counts::passes, number + 1);
  const bool is_last = after.counts.passes == number;
  const int compared = after.counts.comparisons - first.counts.comparisons + (is_last ? 1 : 0);

  // Every pass but the last ends in exactly one mismatch or match.
  auto outcome = Pass::Outcome::Mismatch;
  if (after.counts.matches > first.counts.matches) {
    outcome = Pass::Outcome::Match;
  } else if (is_last && key_events(after.counts) < number) {
    outcome = Pass::Outcome::OutOfText;
  }
  return {number, first.shift(), first.j, first.j + compared - 1, outcome};
}

State write_of(const Trace& trace, int index) {
  return trace.when(Phase::Table, &Counts::writes, index + 1);
}

int match_position(const Trace& trace, int number) {
  return trace.when(Phase::Search, &Counts::matches, number).shift();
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
    if (state.event == Event::Match) positions.push_back(state.shift());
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

Counts counts_before_shift(const Trace& trace, int position) {
  return arrival_at_shift(trace, position).counts;
}

int next_key_step(const Trace& trace, int step, int direction) {
  int wanted =
      direction < 0 ? key_events_until(trace, step - 1) : key_events_until(trace, step) + 1;
  if (wanted == 0) return 0;
  Phase phase = Phase::Table;
  if (const int in_table = key_events(trace.totals(Phase::Table)); wanted > in_table) {
    phase = Phase::Search;
    wanted -= in_table;
  }
  const auto reached = [&](const State& state) { return key_events(state.counts) >= wanted; };
  return trace.first_state(phase, reached).step;
}

std::vector<int> read_counts(const Trace& trace, const State& now, int begin, int end,
                             int pattern_size) {
  const int earliest = begin - std::min(trace.j_bound(), pattern_size);

  // Each pass reads one stretch of the text: mark where stretches start and stop, then sum.
  std::vector<int> reads(end - begin + 1);
  State opened = arrival_at_shift(trace, earliest);
  while (opened.kind() != Kind::Compare && opened.step < now.step) trace.advance(opened);
  if (opened.kind() != Kind::Compare) return std::vector<int>(end - begin);
  for (int number = opened.counts.passes; number <= now.counts.passes && opened.shift() < end;
       number++) {
    // A short pass is quicker to replay than to seek past.
    constexpr int kShortPass = 64;
    State next = opened;
    const int limit = std::min(opened.step + kShortPass, now.step);
    while (next.counts.passes == number && next.step < limit) trace.advance(next);
    if (next.counts.passes == number)
      next =
          number < now.counts.passes ? trace.when(Phase::Search, &Counts::passes, number + 1) : now;

    const int compared = next.counts.comparisons - opened.counts.comparisons +
                         (next.counts.passes == number ? 1 : 0);
    reads[std::clamp(opened.i, begin, end) - begin]++;
    reads[std::clamp(opened.i + compared, begin, end) - begin]--;
    opened = next;
  }
  std::partial_sum(reads.begin(), reads.end(), reads.begin());
  reads.pop_back();
  return reads;
}

}  // namespace kmpviz
