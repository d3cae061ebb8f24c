#pragma once

#include <algorithm>

namespace kmpviz {

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

struct Size {
  double width = 0;
  double height = 0;

  bool operator==(const Size&) const = default;
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  double right() const { return x + width; }
  double bottom() const { return y + height; }
  Point centre() const { return {x + width / 2, y + height / 2}; }
  Size size() const { return {width, height}; }
  bool empty() const { return width <= 0 || height <= 0; }

  Rect inset(double dx, double dy) const {
    return {x + dx, y + dy, width - 2 * dx, height - 2 * dy};
  }
  // A band of that height, across the middle.
  Rect middle(double band) const { return inset(0, (height - band) / 2); }
  bool contains(Point p) const { return p.x >= x && p.x <= right() && p.y >= y && p.y <= bottom(); }
  bool contains(const Rect& r) const {
    return contains(Point{r.x, r.y}) && contains(Point{r.right(), r.bottom()});
  }
  bool overlaps(const Rect& r) const {
    return x < r.right() && r.x < right() && y < r.bottom() && r.y < bottom();
  }

  // The part of it that lies in `r`, which may be empty.
  Rect within(const Rect& r) const {
    const Point corner{std::max(x, r.x), std::max(y, r.y)};
    return {corner.x, corner.y, std::min(right(), r.right()) - corner.x,
            std::min(bottom(), r.bottom()) - corner.y};
  }

  // These cut a piece and a gap off one side, and return the piece.
  Rect take_top(double size, double gap = 0) {
    const Rect piece{x, y, width, size};
    y += size + gap;
    height -= size + gap;
    return piece;
  }
  Rect take_bottom(double size, double gap = 0) {
    const Rect piece{x, bottom() - size, width, size};
    height -= size + gap;
    return piece;
  }
  Rect take_left(double size, double gap = 0) {
    const Rect piece{x, y, size, height};
    x += size + gap;
    width -= size + gap;
    return piece;
  }
  Rect take_right(double size, double gap = 0) {
    const Rect piece{right() - size, y, size, height};
    width -= size + gap;
    return piece;
  }

  bool operator==(const Rect&) const = default;
};

// As std::clamp, but safe when there is no room at all: `low` then wins.
template <class Number>
Number confine(Number value, Number low, Number high) {
  return std::max(low, std::min(value, high));
}

}  // namespace kmpviz
