#include "core/screen/bare_figure.hpp"

namespace kmpviz {
namespace {

// The width that is wanting for every column to show, with its symbol. None for a long row.
double missing_width(const Columns& columns) {
  // A pointer or the pattern may stand a few columns past the end of the text.
  constexpr int kMostColumns = kMostInBareRow + 6;
  constexpr double kRoomyPitch = 40;
  const bool is_whole = !columns.scrolls() && !columns.is_strip();
  if (is_whole || columns.count == 0 || columns.count > kMostColumns) return 0;
  return columns.count * std::max(columns.pitch, kRoomyPitch) - columns.width;
}

}  // namespace

BareFigure::BareFigure(Size usual, std::span<const int> steps, const Draw& draw)
    : room{0, 0, usual.width, usual.height} {
  // A row may get only a share of what is added, so the room grows in a few rounds.
  constexpr int kMostRounds = 6;
  for (int round = 1;; round++) {
    crop = {};
    double missing = 0;
    for (const int step : steps) {
      const Scene scene = draw(room, step);
      crop.keep(scene);
      missing = std::max(missing, missing_width(scene.columns));
    }
    if (missing <= 0 || round == kMostRounds) return;
    room.width += missing;
  }
}

}  // namespace kmpviz
