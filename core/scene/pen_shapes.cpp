#include <algorithm>
#include <cmath>

#include "core/scene/pen.hpp"

namespace kmpviz {
namespace {

double head_length(double thickness) {
  constexpr double kGrowth = 3;
  return space::kTight + kGrowth * thickness;
}

// A shaft runs a little way into its head, so that no seam shows.
constexpr double kHeadClearShare = 0.85;
double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

}  // namespace

void Pen::disc(Point centre, double radius, Ink fill, Ink outline, double thickness) {
  box({centre.x - radius, centre.y - radius, 2 * radius, 2 * radius}, fill, outline, radius,
      thickness);
}

void Pen::diamond(Point centre, double radius, Ink ink) {
  constexpr double kSlimness = 0.8;
  const auto [x, y] = centre;
  fill({{x, y - radius}, {x + radius * kSlimness, y}, {x, y + radius}, {x - radius * kSlimness, y}},
       ink);
}

void Pen::arrow_head(Point tip, Point from, Ink ink, double thickness) {
  const double scale = head_length(thickness) / distance(tip, from);
  const double dx = (from.x - tip.x) * scale;
  const double dy = (from.y - tip.y) * scale;
  fill(
      {tip, {tip.x + dx + dy / 2, tip.y + dy - dx / 2}, {tip.x + dx - dy / 2, tip.y + dy + dx / 2}},
      ink);
}

void Pen::dashes(Point from, Point to, Ink ink, double thickness) {
  constexpr double kPeriod = 11;
  constexpr double kInkedShare = 0.55;
  const int count = std::max(1, static_cast<int>(distance(from, to) / kPeriod));
  const auto at = [&](double dash) {
    return Point{std::lerp(from.x, to.x, dash / count), std::lerp(from.y, to.y, dash / count)};
  };
  for (int dash = 0; dash < count; dash++) line({at(dash), at(dash + kInkedShare)}, ink, thickness);
}

void Pen::dashed_box(const Rect& rect, Ink ink, double thickness) {
  dashes({rect.x, rect.y}, {rect.right(), rect.y}, ink, thickness);
  dashes({rect.right(), rect.y}, {rect.right(), rect.bottom()}, ink, thickness);
  dashes({rect.right(), rect.bottom()}, {rect.x, rect.bottom()}, ink, thickness);
  dashes({rect.x, rect.bottom()}, {rect.x, rect.y}, ink, thickness);
}

void Pen::arrow(Point from, Point to, Ink ink, double thickness) {
  if (distance(from, to) < head_length(thickness)) return;
  const double shaft = 1 - kHeadClearShare * head_length(thickness) / distance(from, to);
  line({from, {std::lerp(from.x, to.x, shaft), std::lerp(from.y, to.y, shaft)}}, ink, thickness);
  arrow_head(to, from, ink, thickness);
}

void Pen::arc(Point from, Point to, double depth, Ink ink, double thickness) {
  constexpr int kSegments = 24;
  // The curve stops at the base of the head, which points straight at the cell.
  const Point base{to.x, to.y + std::copysign(head_length(thickness) * kHeadClearShare, depth)};
  // The height of the two control points of a cubic curve whose middle lies at `depth`.
  const double control = (8 * depth - (base.y - to.y)) / 6;
  std::vector<Point> points;
  for (int k = 0; k <= kSegments; k++) {
    const double t = static_cast<double>(k) / kSegments;
    const double bend = 3 * t * (1 - t);
    points.push_back(
        {std::lerp(from.x, to.x, t * t * (3 - 2 * t)),
         from.y * std::pow(1 - t, 3) + (from.y + control) * bend + base.y * t * t * t});
  }
  line(std::move(points), ink, thickness);
  arrow_head(to, base, ink, thickness);
}

void Pen::bracket(double left, double right, double y, double reach, Ink ink) {
  if (right > left) line({{left, y - reach}, {left, y}, {right, y}, {right, y - reach}}, ink);
}

}  // namespace kmpviz
