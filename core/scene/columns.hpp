#pragma once

#include <optional>

#include "core/scene/geometry.hpp"

namespace kmpviz {

// Narrower columns than this hold no symbols, and the text is drawn as a strip.
inline constexpr double kNarrowestCell = 18;

// Zooming out further gives that strip, which only Step through has.
inline constexpr int kSmallestCellZoom = -2;

// A window onto a row of `count` equal columns. Only the columns in it are ever laid out.
struct Columns {
  double left = 0;
  double width = 0;
  double pitch = 1;
  double first = 0;
  int count = 0;

  // Columns as wide as fit in `band`, up to `widest`. If too many to fit, they scroll.
  static Columns fitted(const Rect& band, int count, double widest, int zoom = 0);

  double right() const { return left + width; }
  double visible() const { return width / pitch; }
  bool scrolls() const { return count > visible() + kSlack; }
  bool is_strip() const { return pitch < kNarrowestCell; }

  // Turns a page whenever `focus` nears the right edge, unless the user has panned.
  Columns following(int focus, std::optional<double> pan = std::nullopt) const;

  double x(double column) const { return left + (column - first) * pitch; }
  double centre(double column) const { return x(column + 0.5); }
  double clamped_x(double column) const { return confine(x(column), left, right()); }
  Rect cell(double column, const Rect& row) const;

  bool shows(double column) const {
    return column >= first - kSlack && column + 1 <= first + visible() + kSlack;
  }
  // The cells [begin, end) that show whole, of a row of `size` that starts at column `offset`.
  int begin(double offset = 0) const;
  int end(int size, double offset = 0) const;

  // Absorbs rounding, so that a column that just fits does.
  static constexpr double kSlack = 1e-6;
};

}  // namespace kmpviz
