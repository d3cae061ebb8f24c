#pragma once

#include <optional>

#include <span>
#include <vector>
#include "core/scene/geometry.hpp"

namespace kmpviz {

// Narrower columns than this hold no symbols, and the text is drawn as a strip.
inline constexpr double kNarrowestCell = 18;

// Zooming out further gives that strip, which only Step through has.
inline constexpr int kSmallestCellZoom = -2;

// How much wider than a letter's the cell of a word of so many letters is.
double room_for_word(int letters);

// A window onto a row of `count` equal columns. Only the columns in it are ever laid out.
struct Columns {
  // Columns [begin, end) that are left out. Three dots take their place, one column wide.
  struct Fold {
    int begin = 0;
    int end = 0;
  };

  double left = 0;
  double width = 0;
  double pitch = 1;
  double first = 0;
  int count = 0;
  std::vector<Fold> folds;  // from left to right

  // Columns as wide as fit in `band`, up to `widest`. If too many to fit, they scroll.
  // Columns for words are wider by what `letters` letters need.
  static Columns fitted(const Rect& band, int count, double widest, int zoom = 0, int letters = 1);

  double right() const { return left + width; }
  double visible() const { return width / pitch; }
  bool scrolls() const { return count > visible() + kSlack; }
  bool is_strip() const { return pitch < kNarrowestCell; }

  // Turns a page whenever `focus` nears the right edge, unless the user has panned.
  Columns following(int focus, std::optional<double> pan = std::nullopt) const;

  // Moved as little as will bring all of `wanted` into view, and folded between them if they lie
  // too far apart for that. If there is no room even then, the last ones go without.
  Columns showing(std::span<const int> wanted) const;

  double x(double column) const { return left + place(column) * pitch; }
  double centre(double column) const { return x(column + 0.5); }
  double clamped_x(double column) const { return confine(x(column), left, right()); }
  Rect cell(double column, const Rect& row) const;

  bool shows(double column) const;
  // The cells [begin, end) that show whole, of a row of `size` that starts at column `offset`.
  int begin(double offset = 0) const;
  int end(int size, double offset = 0) const;
  // The cell after k, passing over a fold.
  int after(int k, double offset = 0) const;

  // How many pitches from the left edge the column starts.
  double place(double column) const;

  // Absorbs rounding, so that a column that just fits does.
  static constexpr double kSlack = 1e-6;
};

}  // namespace kmpviz
