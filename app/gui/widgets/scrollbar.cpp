#include "app/gui/widgets/scrollbar.hpp"

namespace kmpviz {

std::optional<double> scrollbar(Ui& ui, const std::string& id, const Rect& track,
                                const Scrolled& part) {
  constexpr double kShortestThumb = 24;
  const double most = part.whole - part.shown;
  const double length = std::max(kShortestThumb, track.height * part.shown / part.whole);
  const double travel = track.height - length;
  if (most <= 0 || travel <= 0) return std::nullopt;
  const ControlState state = ui.backdrop(id + ".scrollbar", track.inset(-space::kTight, 0));
  ui.pen().box(track, Ink::Well, Ink::None, track.width / 2);
  ui.pen().box({track.x, track.y + travel * part.first / most, track.width, length},
               state.hovered || state.held ? Ink::Text : Ink::Muted, Ink::None, track.width / 2);
  if (!state.held) return std::nullopt;
  return most * confine((ui.mouse().y - track.y - length / 2) / travel, 0.0, 1.0);
}

}  // namespace kmpviz
