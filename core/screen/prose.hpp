// Titles and notes as a user wrote them: any text, with line breaks.
#pragma once

#include <string>
#include <string_view>
#include <vector>
#include "core/scene/pen.hpp"

namespace kmpviz {

// Wrapped, and ready to draw.
struct SetProse {
  std::vector<std::string> lines;
  TextStyle style;

  double height() const { return static_cast<double>(lines.size()) * style.size * kLineSpacing; }
  double width(const Pen& pen) const;
  // From the top of `rect`.
  void draw(Pen& pen, Rect rect, Align align = Align::Left) const;
};

// In `style`, or as little smaller as fits the room. As a last resort it is cut short.
SetProse set_prose(Pen& pen, std::string_view text, Size room, TextStyle style);

// Printable, and no longer than is worth measuring.
std::string as_one_line(std::string_view text);

// Estimates, for sharing out a screen before any font is at hand.
double likely_width(std::string_view text, const TextStyle& style);
int likely_lines(std::string_view text, double room, const TextStyle& style);

}  // namespace kmpviz
