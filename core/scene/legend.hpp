#pragma once

#include <string_view>

#include "core/scene/pen.hpp"

namespace kmpviz {

// What the colours and signs mean, on one line: those that the pen has drawn so far, and no others.
// `amber_key` is the catalogue's entry for what amber stands for in this picture.
void draw_legend(Pen& pen, const Rect& rect, std::string_view amber_key);
void draw_whole_legend(Pen& pen, const Rect& rect, std::string_view amber_key);

}  // namespace kmpviz
