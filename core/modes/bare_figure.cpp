#include "core/modes/bare_figure.hpp"

namespace kmpviz {
namespace {

// The width that would bring the columns that are out of view into it. None for a long row.
double missing_width(const Columns& columns) {
  // A pointer or the pattern may stand a few columns past the end of the text.
  constexpr int kMostColumns = kMostInBareRow + 6;
  if (!columns.scrolls() || columns.count > kMostColumns) return 0;
  return (columns.count - columns.visible()) * columns.pitch;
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
