#include "app/gui/model/actions.hpp"

#include <algorithm>

namespace kmpviz {

Action open_lesson_slide(const Model& model, int index, OpenAt open_at) {
  return act::OpenSlide{model.lesson.content.slides.at(index), index, open_at};
}

Action step_by(const Model& model, int direction, AtSlideEdge edge) {
  const int step = model.view.step;
  const int last = model.last_reachable_step();
  const int neighbour = model.lesson.playing + direction;
  const bool at_edge = direction > 0 ? step == last || step == model.slide.last_step
                                     : step == 0 || step == std::min(model.slide.step, last);
  if (!at_edge || model.lesson.playing < 0 || neighbour < 0 ||
      neighbour >= std::ssize(model.lesson.content.slides)) {
    return act::GoToStep{step + direction, Transition::Glide};
  }
  if (edge == AtSlideEdge::Stop) return act::GoToStep{step};
  return open_lesson_slide(model, neighbour, direction < 0 ? OpenAt::End : OpenAt::Start);
}

Action change_speed(const Model& model, int direction) {
  Preferences chosen = model.preferences;
  const auto now = std::ranges::lower_bound(kSpeeds, chosen.speed) - kSpeeds.begin();
  chosen.speed = kSpeeds.at(std::clamp<std::ptrdiff_t>(now + direction, 0, kSpeeds.size() - 1));
  return act::SetPreferences{chosen};
}

Action change_zoom(const Model& model, int direction, const Columns& columns) {
  Preferences chosen = model.preferences;
  const bool has_strips = model.slide.mode == Mode::Steps;
  const bool can_shrink =
      chosen.zoom > 0 || (columns.scrolls() && (has_strips || chosen.zoom > kSmallestCellZoom));
  if (direction > 0 && !has_strips) chosen.zoom = std::max(chosen.zoom, kSmallestCellZoom);
  if (direction > 0 || can_shrink)
    chosen.zoom = std::clamp(chosen.zoom + direction, kSmallestZoom, kLargestZoom);
  return act::SetPreferences{chosen};
}

}  // namespace kmpviz
