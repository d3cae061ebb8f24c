#include "core/scene/crop.hpp"

#include <algorithm>

namespace kmpviz {
namespace {

constexpr double kCropMargin = space::kTight;
constexpr double kTallestGap = space::kMargin;

bool is_rule(const Box& box) { return box.fill == Ink::Edge && box.rect.height <= stroke::kNormal; }

Rect bounds_of(const Path& path) {
  const auto [left, right] = std::ranges::minmax(path.points, {}, &Point::x);
  const auto [top, bottom] = std::ranges::minmax(path.points, {}, &Point::y);
  return Rect{left.x, top.y, right.x - left.x, bottom.y - top.y}.inset(-path.thickness / 2,
                                                                       -path.thickness / 2);
}

}  // namespace

void Crop::keep(const Scene& scene) {
  for (const auto& shape : scene.shapes) {
    if (const auto* box = std::get_if<Box>(&shape)) {
      if (!is_rule(*box) && !box->rect.empty()) keep(box->rect);
    } else if (const Path& path = std::get<Path>(shape); !path.points.empty()) {
      keep(bounds_of(path));
    }
  }
  for (const Label& label : scene.labels) {
    if (!label.text.empty()) keep(label.box);
  }
}

void Crop::keep(const Rect& drawn) {
  left_ = std::min(left_, drawn.x);
  right_ = std::max(right_, drawn.right());
  Band joined{drawn.y, drawn.bottom()};
  auto near = std::ranges::lower_bound(bands_, joined.top - kTallestGap, {}, &Band::bottom);
  while (near != bands_.end() && near->top <= joined.bottom + kTallestGap) {
    joined = {std::min(joined.top, near->top), std::max(joined.bottom, near->bottom)};
    near = bands_.erase(near);
  }
  bands_.insert(near, joined);
}

double Crop::lift(double y) const {
  double lifted = bands_.front().top - kCropMargin;
  for (std::size_t k = 1; k < bands_.size(); k++) {
    // A gap keeps its two ends, and loses its middle.
    const double begin = bands_[k - 1].bottom + kTallestGap / 2;
    lifted += confine(y, begin, bands_[k].top - kTallestGap / 2) - begin;
  }
  return lifted;
}

Size Crop::size() const {
  if (bands_.empty()) return {2 * kCropMargin, 2 * kCropMargin};
  const double bottom = bands_.back().bottom;
  return {right_ - left_ + 2 * kCropMargin, bottom - lift(bottom) + kCropMargin};
}

Scene Crop::cut(Scene scene) const {
  if (bands_.empty()) return {};
  const auto moved = [&](Point p) { return Point{p.x - left_ + kCropMargin, p.y - lift(p.y)}; };
  const auto move = [&](Rect& rect) {
    const auto [x, y] = moved({rect.x, rect.y});
    rect = {x, y, rect.width, rect.height};
  };
  for (auto& shape : scene.shapes) {
    auto* box = std::get_if<Box>(&shape);
    if (box == nullptr) {
      for (Point& point : std::get<Path>(shape).points) point = moved(point);
      continue;
    }
    Rect& rect = box->rect;
    if (is_rule(*box)) {
      const double left = std::max(rect.x, left_);
      rect = {left, rect.y, std::min(rect.right(), right_) - left, rect.height};
    }
    move(rect);
  }
  for (Label& label : scene.labels) move(label.box);
  return scene;
}

}  // namespace kmpviz
