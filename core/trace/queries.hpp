// Questions about a trace. Each costs a few seeks, however long the trace is.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/trace/trace.hpp"

namespace kmpviz {

// An alignment of the search at which at least one comparison was made.
struct Pass {
  enum class Outcome : std::uint8_t { Mismatch, Match, OutOfText };

  int number = 0;  // from 1
  int shift = 0;
  int first_j = 0;  // pattern symbols [first_j, last_j] were compared
  int last_j = 0;
  Outcome outcome = Outcome::Mismatch;
};

// `number` runs from 1 to the trace's total of passes.
Pass pass_at(const Trace& trace, int number);

// Where match `number`, counted from 1, starts.
int match_position(const Trace& trace, int number);
std::vector<int> match_positions(const Trace& trace);

// The step that writes entry `index`, or the last of the table phase if none does.
State write_of(const Trace& trace, int index);

// The first match in each of `most` equal stretches of [begin, end]: enough to draw them all.
std::vector<int> spaced_matches(const Trace& trace, int begin, int end, int most);

// The totals of the search just before the pattern first stands at or beyond `position`.
Counts counts_before_shift(const Trace& trace, int position);

// The nearest mismatch or match after `step`, or before it if `direction` is negative.
// With none left, the last or the first step.
int next_key_step(const Trace& trace, int step, int direction);

// How often each text position in [begin, end) has been compared, up to `now`.
std::vector<int> read_counts(const Trace& trace, const State& now, int begin, int end,
                             int pattern_size);

}  // namespace kmpviz
