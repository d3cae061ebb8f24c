// What stands beside a row of cells: the pointers, and the matches.
#include <algorithm>

#include "core/picture/stage.hpp"

namespace kmpviz {

// Matches can overlap, so the bars take turns on two levels.
void draw_found(const Stage& stage, double top) {
  constexpr double kUpperLevel = 4;
  constexpr double kLowerLevel = 8.5;
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  const Trace& trace = moment.run.trace;
  const int length = moment.run.pattern.size();
  if (moment.now.counts.matches == 0) return;
  // Of the matches that start out of view, only the last two can be told apart.
  int number = std::max(1, counts_before_shift(trace, columns.begin()).matches - 1);
  for (; number <= moment.now.counts.matches; number++) {
    const int position = match_position(trace, number);
    // The same goes for those that start in a fold.
    const int next_shown = columns.after(position);
    if (next_shown > position + 1)
      number = std::max(number, counts_before_shift(trace, next_shown).matches - 2);
    if (position >= columns.end(columns.count)) break;
    const double y = top + (number % 2 == 1 ? kUpperLevel : kLowerLevel);
    const double left = columns.clamped_x(position) + space::kSmall;
    const double right = columns.clamped_x(position + length) - space::kTight;
    if (right > left) stage.pen.line({{left, y}, {right, y}}, Ink::Equal, stroke::kBold);
    if (columns.shows(position))
      stage.pen.diamond({left + space::kHair, y}, mark_size::kNormal, Ink::Equal);
  }
}

Rect draw_tag(const Stage& stage, const Rect& band, const Pointer& pointer) {
  // A tag at the first or the last column reaches a little way past it.
  constexpr double kLeftOverhang = 48;
  const Columns& columns = stage.columns;
  const std::string& text = pointer.text;
  // Left of the first column is a narrow place, for a pointer at -1.
  const double edge = columns.left - (columns.first == 0 ? space::kMedium : 0);
  const double x = columns.first == 0 ? std::max(edge, columns.centre(pointer.column))
                                      : columns.centre(pointer.column);
  const Rect room{columns.left - kLeftOverhang, band.y,
                  kLeftOverhang + columns.width + std::min(space::kWide, stage.frame.margin()),
                  band.height};
  if (x >= edge && x <= columns.right())
    return draw_pointer(stage.pen, room, x, pointer.pointing, text, pointer.ink);
  // Out of view: say which way it lies.
  const bool left = x < columns.left;
  return stage.pen.fit(room, left ? Align::Left : Align::Right, left ? "← " + text : text + " →",
                       {text_size::kLabel, pointer.ink, Font::MonoBold});
}

}  // namespace kmpviz
