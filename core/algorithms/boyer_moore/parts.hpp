// What the descriptor draws and says with. Each part has a file of its own.
#pragma once

#include "core/algorithms/boyer_moore/boyer_moore.hpp"
#include "core/stage/stage.hpp"
#include "core/stage/table_row.hpp"

namespace kmpviz::bm {

// What the rules propose after a mismatch.
struct Proposals {
  explicit Proposals(const Moment& slide)
      : failed(slide.before.j),
        last(slide.run.built<Tables>().last[slide.run.text.symbols()[slide.before.i]]),
        bad(failed - last) {
    if (const auto& table = slide.run.built<Tables>().good; !table.empty()) good = table[failed];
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
  return write.run.built<Tables>().written.at(write.written_index() - 1 - write.run.pattern.size());
}
inline int write_of_good(const Run& run, int index) {
  return 1 + run.pattern.size() + run.built<Tables>().rank.at(index);
}

Narration narrate_good(Narrator& narrator);
Narration narrate_proposals(Narrator& narrator);
// Why good[index] is what it is.
Working work_good(const Run& run, int index, const Words& words);

void draw_proposals(const Stage& stage);
void draw_good_building(const Stage& stage);
Rect draw_good_band(const Stage& stage, const Rect& rect);

// The tables as books other than ours print them.
TableRow delta1_row(const Run& run, TableRow last);
std::vector<TableRow> good_rows(const Run& run);

}  // namespace kmpviz::bm
