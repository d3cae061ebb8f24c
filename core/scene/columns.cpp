#include "core/scene/columns.hpp"

#include <cmath>

#include <algorithm>
#include "core/scene/sizes.hpp"

namespace kmpviz {
namespace {

// The stretches that hold the kept columns, from left to right.
std::vector<Columns::Fold> stretches_of(std::vector<int> kept) {
  std::ranges::sort(kept);
  std::vector<Columns::Fold> stretches;
  for (const int column : kept) {
    // A fold of one column would save nothing.
    if (stretches.empty() || column > stretches.back().end + 1) stretches.push_back({column});
    stretches.back().end = column + 1;
  }
  return stretches;
}

int places_taken(const std::vector<Columns::Fold>& stretches) {
  int places = -1;
  for (const auto& [begin, end] : stretches) places += end - begin + 1;
  return places;
}

}  // namespace

double room_for_word(int letters) {
  constexpr double kLetterWidth = 9;
  // A longer word is set smaller, or it would leave room for few cells.
  constexpr int kMostLetters = 10;
  return kLetterWidth * (std::min(letters, kMostLetters) - 1);
}

Columns Columns::fitted(const Rect& band, int count, double widest, int zoom, int letters) {
  constexpr double kNarrowestFit = 27;
  constexpr double kScrolling = 40;
  // What one step of zoom adds to a pitch.
  constexpr double kZoomIn = 8;
  constexpr double kZoomOut = 10;
  constexpr double kStripFactor = 4;
  count = std::max(count, 1);
  const double width = std::max(band.width, kScrolling);
  // What follows is reckoned for one letter. A strip shows no words, and needs no room for them.
  const double more = zoom < kSmallestCellZoom ? 0 : room_for_word(letters);
  const double whole = width / count - more;
  double pitch = std::min(whole >= kNarrowestFit ? whole : kScrolling, widest);
  if (zoom > 0)
    pitch = std::max(pitch, std::min(kScrolling + kZoomIn * zoom, widest + kZoomIn / 2 * zoom));
  if (zoom < 0) {
    // Two steps of smaller cells, and then a strip that takes in four times as much each step.
    const double cells = kScrolling + kZoomOut * std::max(zoom, kSmallestCellZoom);
    const double wanted = cells * std::pow(kStripFactor, std::min(0, zoom - kSmallestCellZoom));
    pitch = std::min(pitch, std::max(wanted, whole));
  }
  return {.left = band.x, .width = width, .pitch = std::min(pitch + more, width), .count = count};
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

Columns Columns::showing(std::span<const int> wanted) const {
  const int room = static_cast<int>(visible() + kSlack);
  const auto [low, high] = std::ranges::minmax(wanted);
  Columns moved = *this;
  if (high - low < room) {
    moved.first = confine<double>(first, high + 1 - room, low);
    return moved;
  }
  std::vector<int> kept;
  const auto keep_if_room = [&](int column) {
    kept.push_back(column);
    if (kept.size() > 1 && places_taken(stretches_of(kept)) > room) kept.pop_back();
  };
  for (const int column : wanted) keep_if_room(column);
  // What room is left goes to their neighbours.
  for (int distance = 1; distance < room && places_taken(stretches_of(kept)) < room; distance++) {
    for (const int column : wanted) {
      if (column + distance < count) keep_if_room(column + distance);
      if (column >= distance) keep_if_room(column - distance);
    }
  }
  const std::vector<Fold> stretches = stretches_of(kept);
  moved.first = stretches.front().begin;
  for (std::size_t k = 1; k < stretches.size(); k++)
    moved.folds.push_back({stretches[k - 1].end, stretches[k].begin});
  return moved;
}

double Columns::place(double column) const {
  double place = column - first;
  for (const auto& [begin, end] : folds) {
    const double size = end - begin;
    place -= std::clamp(column - begin, 0.0, size) * (size - 1) / size;
  }
  return place;
}

bool Columns::shows(double column) const {
  const auto hides = [&](const Fold& fold) { return column + 1 > fold.begin && column < fold.end; };
  return column >= first - kSlack && place(column) + 1 <= visible() + kSlack &&
         std::ranges::none_of(folds, hides);
}

int Columns::after(int k, double offset) const {
  for (const Fold& fold : folds) {
    const double next = k + 1 + offset;
    if (next >= fold.begin && next < fold.end)
      return static_cast<int>(std::ceil(fold.end - offset));
  }
  return k + 1;
}

Rect Columns::cell(double column, const Rect& row) const {
  constexpr double kCrowded = 32;
  const double gap = pitch < kCrowded ? space::kHair : space::kTight;
  return {x(column) + gap / 2, row.y, pitch - gap, row.height};
}

int Columns::begin(double offset) const {
  return after(static_cast<int>(std::max(0.0, std::ceil(first - offset - kSlack))) - 1, offset);
}

int Columns::end(int size, double offset) const {
  double last = first + visible();
  for (const Fold& fold : folds) last += fold.end - fold.begin - 1;
  return static_cast<int>(std::min<double>(size, std::floor(last - offset + kSlack)));
}

}  // namespace kmpviz
