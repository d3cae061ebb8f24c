// Questions about a trace. Each costs a few seeks, however long the trace is.
#pragma once

#include <optional>
#include <vector>

#include "core/trace/pace.hpp"
#include "core/trace/trace.hpp"

namespace kmpviz {

// An alignment of the search at which at least one comparison was made. Indices are the pattern's.
struct Pass {
  int number = 0;  // from 1
  int shift = 0;
  int carried = 0;  // how many symbols, from the first, needed no comparing
  Span compared;
  std::optional<int> failed;
  bool is_match = false;

  // The symbols that were compared or carried.
  Span covered() const { return {carried > 0 ? 0 : compared.begin, compared.end}; }
};

// `number` runs from 1 to the trace's total of passes.
Pass pass_at(const Trace& trace, int number);

// Where match `number`, counted from 1, starts, if one pattern slides. For any algorithm, ask
// Algorithm::match_start.
int match_position(const Trace& trace, int number);
std::vector<int> match_positions(const Trace& trace);
// The first match in each of `most` equal stretches of [begin, end]: enough to draw them all.
std::vector<int> spaced_matches(const Trace& trace, int begin, int end, int most);

// The write step `index`, counted from 0, or the last step of the table phase if there is none.
State write_of(const Trace& trace, int index);
// The state of the search when i first reaches `position`, or its last if i never does.
State first_arrival(const Trace& trace, int position);
// The first state of `phase` at which the pattern stands at or beyond `position`, or else its last.
State first_at_shift(const Trace& trace, Phase phase, int position);
// The totals of the search just before the pattern first stands at or beyond `position`.
Counts counts_before_shift(const Trace& trace, int position);

// The nearest mismatch or match after `step`, or before it if `direction` is negative.
// With none left, the last or the first step.
int next_key_step(const Trace& trace, int step, int direction);
// The stop that is `count` presses on from `step`, or back if `count` is negative. For 0, the last
// stop up to `step`. The first and the last step are stops at any pace.
int stop_after(const Trace& trace, int step, int count, Pace pace);

// How often each of some text positions has been compared, up to `now`.
std::vector<int> read_counts(const Trace& trace, const State& now, Span positions);

}  // namespace kmpviz
