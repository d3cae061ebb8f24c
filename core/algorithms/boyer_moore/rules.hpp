// What Boyer-Moore's two rules propose at a step, and the sentences that say why.
#pragma once

#include "core/algorithms/boyer_moore/boyer_moore.hpp"
#include "core/model/narration.hpp"

namespace kmpviz::bm {

// What the rules propose after a mismatch.
struct Proposals {
  explicit Proposals(const Moment& slide)
      : failed(slide.before.j),
        last(slide.run.built<ShiftTables>().last[slide.run.text.symbols()[slide.before.i]]),
        bad(failed - last) {
    if (const auto& table = slide.run.built<ShiftTables>().good; !table.empty())
      good = table[failed];
  }

  int failed;
  int last;  // of the text's symbol
  int bad;   // below 1 if that lies right of the mismatch
  std::optional<int> good;
};

// The second part of the table phase, in which the pattern slides along itself.
inline bool builds_good(const State& state) {
  return state.phase == Phase::Table && state.shift > 0;
}
// The entry of good that a write step fills.
inline int index_written(const Moment& write) {
  return write.run.built<ShiftTables>().written.at(write.written_index() - 1 -
                                                   write.run.pattern.size());
}
inline int write_of_good(const Run& run, int index) {
  return 1 + run.pattern.size() + run.built<ShiftTables>().rank.at(index);
}

Narration narrate_good(Narrator& narrator);
Narration narrate_proposals(Narrator& narrator);
// Why good[failed] is `slide`.
Message reason_for_good(const Run& run, int failed, int slide);

}  // namespace kmpviz::bm
