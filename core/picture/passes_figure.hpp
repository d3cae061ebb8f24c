// The textbook figure: the text, and under it one row for each pass.
#pragma once

#include <functional>

#include "core/model/run.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/cells.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {

// The column to keep in view. It does not follow an i that goes back and forth.
int focus_of(const State& state, const Text& pattern, const Columns& columns);

Look look_in_pass(const Pass& pass, int k);
// That part of the pattern, which stands at `shift`.
void draw_pass(Pen& pen, const Columns& columns, const Rect& row, const Text& pattern, int shift,
               Span part, const std::function<Look(int)>& look_of);

// The room in which the whole figure shows.
Size passes_figure_size(const Run& run);
// Pass `current`, unless it is 0, is marked and kept in view.
void draw_passes(Pen& pen, const Rect& rect, const Run& run, int current, const Frame& frame);

}  // namespace kmpviz
