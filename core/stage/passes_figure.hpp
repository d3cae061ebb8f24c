// The textbook figure: the text, and under it one row for each pass.
#pragma once

#include "core/scene/cells.hpp"
#include "core/stage/run.hpp"
#include "core/stage/view.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

// The column to keep in view. It does not follow brute force's i back and forth.
int focus_of(const State& state, const Text& pattern, const Columns& columns);

Look look_in_pass(const Pass& pass, int k);

// The pattern as far as the pass got.
template <class LookOf>
void draw_pass(Pen& pen, const Columns& columns, const Rect& row, const Text& pattern,
               const Pass& pass, LookOf look_of) {
  for (int k = columns.begin(pass.shift); k < columns.end(pass.last_j + 1, pass.shift); k++) {
    draw_symbol_cell(pen, columns.cell(pass.shift + k, row), pattern.at(k), look_of(k));
  }
  draw_continuations(pen, columns, row, pass.last_j + 1, pass.shift);
}

// The room in which the whole figure shows.
Size passes_figure_size(const Run& run);

// Pass `current`, unless it is 0, is marked and kept in view.
void draw_passes(Pen& pen, const Rect& rect, const Run& run, int current, const View& view);

}  // namespace kmpviz
