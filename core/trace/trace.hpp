#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/trace/state.hpp"

namespace kmpviz {

// Every step of one run. A step takes one byte, and a whole State is kept every kBlockSteps, so
// any step is a lookup and a short replay away.
class Trace {
 public:
  int size() const { return last_.step + 1; }
  const State& last() const { return last_; }

  // The step at which the search starts; size() if only a table was built.
  int search_start() const { return search_start_; }
  int begin(Phase phase) const { return phase == Phase::Table ? 0 : search_start_; }
  int end(Phase phase) const { return phase == Phase::Table ? search_start_ : size(); }
  const Counts& totals(Phase phase) const { return totals_[static_cast<int>(phase)]; }

  // `step` is clamped to the trace.
  State state_at(int step) const;

  // Moves `state` on by one step. It must not be the last. A default State is before step 0.
  void advance(State& state) const;

  // Entries are written in order, so the table at any step is a prefix of the finished one.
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
    const auto after = std::partition_point(
        checkpoints_.begin() + 1, checkpoints_.end(), [&](const State& checkpoint) {
          return checkpoint.step < first || (checkpoint.step < final && !reached(checkpoint));
        });
    State state = *(after - 1);
    while (state.step < first || (state.step < final && !reached(state))) advance(state);
    return state;
  }

  // The step at which a counter reaches `value`: the third match, the tenth comparison.
  State when(Phase phase, int Counts::*counter, int value) const {
    return first_state(phase, [&](const State& state) { return state.counts.*counter >= value; });
  }

  // No j of the run is larger. It bounds how far a pass can reach from its alignment.
  int j_bound() const { return largest_checkpoint_j_ + kBlockSteps; }

  std::size_t bytes() const;

 private:
  friend class Recorder;

  // Not a char type, so that the compiler need not fear a store to one changing anything else.
  enum class Code : std::uint8_t {};

  // Below kJumpCodes a code is an Event. From there on it holds j's drop, up to kWideDrop.
  static constexpr int kJumpCodes = 64;
  static constexpr int kBackUpCodes = 128;
  // j must climb this far before it can drop this far, so longer drops are rare enough to list.
  static constexpr int kWideDrop = 63;
  // Checkpoints then take a sixth of a byte a step.
  static constexpr int kBlockSteps = 256;
  // Chunks let the trace grow without being copied.
  static constexpr int kChunkSteps = 1 << 16;

  std::vector<std::vector<Code>> chunks_;
  std::vector<State> checkpoints_;               // the state before each block
  std::vector<std::pair<int, int>> wide_drops_;  // step and drop
  std::vector<int> table_;
  std::array<State, 2> starts_;
  std::array<Counts, 2> totals_;
  State last_;
  int search_start_ = 0;
  int largest_checkpoint_j_ = 0;
};

}  // namespace kmpviz
