// The parts of Compare's picture. Each has a file of its own.
#pragma once

#include "core/modes/compare/race.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz {

Ink lane_ink(int lane);
void draw_lane(Pen& pen, Rect rect, const Race& race, int number, const Frame& frame);
// The chart of comparisons against text position, and the totals. `corner` is left free.
void draw_tally(Pen& pen, Rect rect, const Rect& corner, const Race& race, int tick);

}  // namespace kmpviz
