// What the descriptor draws and says with. Each part has a file of its own.
#pragma once

#include "core/algorithms/z/z.hpp"
#include "core/stage/stage.hpp"
#include "core/stage/table_row.hpp"

namespace kmpviz::z {

// As it stands after the step.
inline Span box_of(const Moment& moment) {
  if (moment.now.counts.noted == 0) return {};
  const State made =
      moment.run.trace.when(moment.now.phase, &Counts::noted, moment.now.counts.noted);
  return {made.shift, made.i};
}
inline bool copies(const State& state) { return state.is(kCopy) || state.is(kCopyToEdge); }

// The box, the pattern's start that it repeats, and the lengths so far.
void draw_box_and_lengths(const Stage& stage);
Rect draw_z(const Stage& stage, Rect rect);

// Z in both its forms, and how it and the prefix table give each other.
std::vector<TableRow> z_rows(const Run& run);

}  // namespace kmpviz::z
