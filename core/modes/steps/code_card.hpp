#pragma once

#include "core/scene/pen.hpp"
#include "core/stage/frame.hpp"
#include "core/stage/moment.hpp"

namespace kmpviz {

// The card beside the stage: the listing and the counters. `corner` is left free.
void draw_code_card(Pen& pen, const Rect& rect, const Rect& corner, const Moment& moment,
                    const Frame& frame);

}  // namespace kmpviz
