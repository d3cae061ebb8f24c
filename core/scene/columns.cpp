#include "core/scene/columns.hpp"

#include <cmath>

namespace kmpviz {

Columns Columns::fitted(const Rect& band, int count, double widest, int zoom) {
  constexpr double kNarrowestFit = 27;
  constexpr double kScrolling = 40;
  count = std::max(count, 1);
  const double width = std::max(band.width, kScrolling);
  const double whole = width / count;
  double pitch = std::min(whole >= kNarrowestFit ? whole : kScrolling, widest);
  if (zoom > 0) pitch = std::max(pitch, std::min(kScrolling + 8 * zoom, widest + 4 * zoom));
  if (zoom < 0) {
    // Two steps of smaller cells, and then a strip that takes in four times as much each step.
    const double wanted = zoom >= kSmallestCellZoom ? kScrolling + 10 * zoom
                                                    : 20 * std::pow(4, zoom - kSmallestCellZoom);
    pitch = std::min(pitch, std::max(wanted, whole));
  }
  return {.left = band.x, .width = width, .pitch = pitch, .count = count};
}

Columns Columns::following(int focus, std::optional<double> pan) const {
  const double shown = std::floor(visible() + kSlack);
  const double page = std::max(1.0, std::floor(shown / 3));
  const double turned = std::floor(focus / page) * page - std::floor(shown / 2);
  Columns moved = *this;
  moved.first = confine(pan ? std::round(*pan) : turned, 0.0, count - shown);
  return moved;
}

Rect Columns::cell(double column, const Rect& row) const {
  const double gap = pitch < 32 ? 2 : 4;
  return {x(column) + gap / 2, row.y, pitch - gap, row.height};
}

int Columns::begin(double offset) const {
  return static_cast<int>(std::max(0.0, std::ceil(first - offset - kSlack)));
}

int Columns::end(int size, double offset) const {
  return static_cast<int>(std::min<double>(size, std::floor(first + visible() - offset + kSlack)));
}

}  // namespace kmpviz
