#pragma once

#include "core/stage/stage.hpp"

namespace kmpviz::horspool {

// After a slide, the text symbol that decided it and the pattern's symbol that has come under it.
Look look_in_search(const Moment& moment, int k);
// The pass that has just ended, with the distance that the slide is.
void draw_slide_reason(const Stage& stage);
// The pattern, and how far j is from its end.
void draw_building(const Stage& stage);
Rect draw_table(const Stage& stage, Rect rect);

}  // namespace kmpviz::horspool
