#include "core/scene/columns.hpp"

#include <cmath>

#include "core/scene/sizes.hpp"

namespace kmpviz {

Columns Columns::fitted(const Rect& band, int count, double widest, int zoom) {
  constexpr double kNarrowestFit = 27;
  constexpr double kScrolling = 40;
  // What one step of zoom adds to a pitch.
  constexpr double kZoomIn = 8;
  constexpr double kZoomOut = 10;
  constexpr double kStripFactor = 4;
  count = std::max(count, 1);
  const double width = std::max(band.width, kScrolling);
  const double whole = width / count;
  double pitch = std::min(whole >= kNarrowestFit ? whole : kScrolling, widest);
  if (zoom > 0)
    pitch = std::max(pitch, std::min(kScrolling + kZoomIn * zoom, widest + kZoomIn / 2 * zoom));
  if (zoom < 0) {
    // Two steps of smaller cells, and then a strip that takes in four times as much each step.
    const double cells = kScrolling + kZoomOut * std::max(zoom, kSmallestCellZoom);
    const double wanted = cells * std::pow(kStripFactor, std::min(0, zoom - kSmallestCellZoom));
    pitch = std::min(pitch, std::max(wanted, whole));
  }
  return {.left = band.x, .width = width, .pitch = pitch, .count = count};
}

Columns Columns::following(int focus, std::optional<double> pan) const {
  constexpr double kPagesInView = 3;
  const double shown = std::floor(visible() + kSlack);
  const double page = std::max(1.0, std::floor(shown / kPagesInView));
  const double turned = std::floor(focus / page) * page - std::floor(shown / 2);
  Columns moved = *this;
  moved.first = confine(pan ? std::round(*pan) : turned, 0.0, count - shown);
  return moved;
}

Rect Columns::cell(double column, const Rect& row) const {
  constexpr double kCrowded = 32;
  const double gap = pitch < kCrowded ? space::kHair : space::kTight;
  return {x(column) + gap / 2, row.y, pitch - gap, row.height};
}

int Columns::begin(double offset) const {
  return static_cast<int>(std::max(0.0, std::ceil(first - offset - kSlack)));
}

int Columns::end(int size, double offset) const {
  return static_cast<int>(std::min<double>(size, std::floor(first + visible() - offset + kSlack)));
}

}  // namespace kmpviz
