#include "app/gui/model/actions.hpp"

#include <algorithm>

namespace kmpviz {

Action open_lesson_page(const Model& model, int index, OpenAt open_at) {
  return act::OpenPage{model.lesson.content.pages.at(index), index, open_at};
}

Action leave_question(const Model& model) {
  const RoundKind kind = model.round().kind;
  const bool is_under_way = kind == RoundKind::Set && model.round().count(Result::Open) > 0;
  const bool has_list =
      model.practice.place.has_question() && kind != RoundKind::View && !is_under_way;
  return act::SetPractice{
      model.practice.place.on(has_list ? PracticePage::List : PracticePage::Skills)};
}

namespace {

// Where a step leads from either end of a question that was put on the spot.
Action leave_spot(const Model& model, const SpotQuestion& spot, int direction) {
  if (!spot.exercise) return act::EndQuestion{.goes_on = direction > 0};
  if (model.has_neighbour(direction))
    return open_lesson_page(model, model.lesson.playing + direction,
                            direction < 0 ? OpenAt::End : OpenAt::Start);
  const PracticePlace& place = model.practice.place;
  const int next = place.round.at + direction;
  if (next < 0 || next >= std::ssize(place.round.questions)) return act::GoToStep{model.frame.step};
  return act::SetPractice{place.moved_by(direction)};
}

}  // namespace

Action toggle_presenting(const Model& model) {
  if (!model.presenting && model.presents_from_start()) return act::PresentLesson{};
  return act::Present{!model.presenting};
}

Action toggle_strip(const Model& model) {
  if (!model.makes_lesson()) return act::Enter{Room::Making};
  return act::Enter{model.in_course() ? Room::Lesson : Room::View};
}

Action step_by(const Model& model, int direction, AtPageEdge edge) {
  const int step = model.frame.step;
  const bool at_edge = model.is_at_edge_of_page(direction);
  // A question in Practice is shown only by its replay, which the score takes note of.
  if (model.task && (model.exercise || edge == AtPageEdge::Stop)) return act::GoToStep{step};
  if (model.task && !at_edge)
    return act::SetAttempt{direction > 0 ? model.task->shown(model.attempt)
                                         : model.task->taken_back(model.attempt)};
  if (model.spot) return leave_spot(model, *model.spot, direction);
  // A lecturer's last page may stay up for the class's questions.
  if (direction > 0 && edge != AtPageEdge::Stop && model.in_course() && !model.presenting &&
      model.is_at_end_of_lesson())
    return act::LeaveLesson{.is_finished = true};
  const bool resumes = model.lesson.left_at.has_value();
  if (!at_edge || !(resumes || model.has_neighbour(direction)))
    return act::GoToStep{model.stop_after(direction), Transition::Glide};
  if (edge == AtPageEdge::Stop) return act::GoToStep{step};
  if (resumes) return open_lesson_page(model, model.lesson.playing, OpenAt::WhereLeft);
  return open_lesson_page(model, model.lesson.playing + direction,
                          direction < 0 ? OpenAt::End : OpenAt::Start);
}

std::optional<Action> skip_page(const Model& model, int direction) {
  if (model.lesson.left_at && (direction < 0 || !model.has_neighbour(direction)))
    return open_lesson_page(model, model.lesson.playing, OpenAt::WhereLeft);
  if (!model.has_neighbour(direction)) return std::nullopt;
  return open_lesson_page(model, model.lesson.playing + direction);
}

Action change_speed(const Model& model, int direction) {
  Preferences chosen = model.preferences;
  const auto now = std::ranges::lower_bound(kSpeeds, chosen.speed) - kSpeeds.begin();
  chosen.speed = kSpeeds.at(std::clamp<std::ptrdiff_t>(now + direction, 0, kSpeeds.size() - 1));
  return act::SetPreferences{chosen};
}

Action change_zoom(const Model& model, int direction, const Columns& columns) {
  int zoom = model.zoom();
  const bool has_strips = model.mode().steps_through();
  const bool can_shrink =
      zoom > 0 || (columns.scrolls() && (has_strips || zoom > kSmallestCellZoom));
  if (direction > 0 && !has_strips) zoom = std::max(zoom, kSmallestCellZoom);
  if (direction > 0 || can_shrink) zoom = std::clamp(zoom + direction, kSmallestZoom, kLargestZoom);
  return act::SetZoom{zoom};
}

}  // namespace kmpviz
