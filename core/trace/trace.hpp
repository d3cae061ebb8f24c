#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/memory/large_buffer.hpp"
#include "core/trace/state.hpp"

namespace kmpviz {

// Every step of one run. A step is one byte, which picks a Move from a dictionary. A whole State
// is kept every kBlockSteps, so any step is a lookup and a short replay away.
class Trace {
 public:
  int size() const { return last_.step + 1; }
  const State& last() const { return last_; }
  int pattern_size() const { return pattern_size_; }

  // The step at which the search starts; size() if only a table was built.
  int search_start() const { return search_start_; }
  int begin(Phase phase) const { return phase == Phase::Table ? 0 : search_start_; }
  int end(Phase phase) const { return phase == Phase::Table ? search_start_ : size(); }
  const Counts& totals(Phase phase) const {
    return phase == Phase::Table ? table_totals_ : search_totals_;
  }

  // `step` is clamped to the trace.
  State state_at(int step) const;
  // Moves `state` on by one step. It must not be the last. A default State is before step 0.
  void advance(State& state) const {
    const auto step = static_cast<std::size_t>(++state.step);
    const Code code = chunks_[step / kChunkSteps][step % kChunkSteps];
    apply(state, moves_[dictionaries_[step / kBlockSteps] + static_cast<int>(code)]);
  }

  // The values that the write steps wrote, in order: all of them, or those up to `state`.
  std::span<const int> table() const { return table_; }
  std::span<const int> table(const State& state) const {
    return state.phase == Phase::Table ? table().first(state.counts.writes) : table();
  }

  // The first state of `phase` at which `reached` holds, or the phase's last state if none does.
  // Once true, `reached` must stay true within the phase. Costs a binary search and one replay.
  template <class Predicate>
  State first_state(Phase phase, Predicate reached) const {
    const int first = begin(phase);
    const int final = end(phase) - 1;
    const auto is_before = [&](const State& state) {
      return state.step < first || (state.step < final && !reached(state));
    };
    State state =
        *(std::partition_point(checkpoints_.begin() + 1, checkpoints_.end(), is_before) - 1);
    while (is_before(state)) advance(state);
    return state;
  }

  // The step at which a counter reaches `value`: the third match, the tenth comparison.
  State when(Phase phase, int Counts::*counter, int value) const {
    return first_state(phase, [&](const State& state) { return state.counts.*counter >= value; });
  }

  std::size_t bytes() const;

 private:
  friend class Recorder;

  // Not a char type, so that the compiler need not fear a store to one changing anything else.
  enum class Code : std::uint8_t {};
  static constexpr int kCodes = 256;
  // No more than there are codes, so that one dictionary can always serve a whole block.
  static constexpr int kBlockSteps = kCodes;

  // Chunks let the trace grow without being copied.
  static constexpr std::size_t kChunkSteps = kHugePageBytes;

  std::vector<LargeVector<Code>> chunks_;
  std::vector<Move> moves_;         // the dictionaries, end to end; most runs need only one
  LargeVector<int> dictionaries_;   // for each block, where its dictionary starts in moves_
  LargeVector<State> checkpoints_;  // the state before each block
  std::vector<int> table_;

  Counts table_totals_;
  Counts search_totals_;
  State last_;
  int search_start_ = 0;
  int pattern_size_ = 0;
};

}  // namespace kmpviz
