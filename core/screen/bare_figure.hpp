#pragma once

#include <functional>
#include <span>

#include "core/scene/crop.hpp"

namespace kmpviz {

// A bare figure shows a row of up to this many symbols whole.
inline constexpr int kMostInBareRow = 80;

// The stage of any mode by itself, for someone else's slide or page.
struct BareFigure {
  // Draws the stage, with no card, in that room.
  using Draw = std::function<Scene(const Rect& room, int step)>;

  // Finds one size that suits all of `steps`, starting from the stage's usual room.
  BareFigure(Size usual, std::span<const int> steps, const Draw& draw);

  // What to draw in, and how to cut what is drawn.
  Rect room;
  Crop crop;
};

}  // namespace kmpviz
