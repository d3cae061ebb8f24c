#pragma once

#include "core/model/moment.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/pen.hpp"

namespace kmpviz {

// The width at which the listings of both phases can be read with no line wrapped.
double code_card_width(const Run& run, const Frame& frame);

// The card beside the stage: the listing and the counters. `corner` is left free.
void draw_code_card(Pen& pen, const Rect& rect, const Rect& corner, const Moment& moment,
                    const Frame& frame);

}  // namespace kmpviz
