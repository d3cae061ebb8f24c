#pragma once

#include <functional>

#include "core/picture/frame.hpp"
#include "core/scene/pen.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

inline constexpr int kLongestInPair = 14;  // symbols

// The first `length` symbols of a pattern.
struct PairedPart {
  const Text& pattern;
  int length = 0;
  int longest_border = 0;
  std::function<bool(int size)> is_border;
};

// Each proper prefix of the part, beside the suffix of the same size, in a list that can scroll.
void draw_pairs(Pen& pen, Rect rect, const PairedPart& part, const Frame& frame);

}  // namespace kmpviz
