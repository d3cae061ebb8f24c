#pragma once

#include "core/scene/pen.hpp"

namespace kmpviz {

// What the colours and signs mean, on one line.
void draw_legend(Pen& pen, const Rect& rect);

}  // namespace kmpviz
