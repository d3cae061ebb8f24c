// The requests that choose the next question.
#include <utility>

#include "app/gui/controller.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {

void Controller::carry_out(const act::SetPractice& request) {
  Wanted wanted = wanted_uncaptioned();
  wanted.practice = request.place;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::NextQuestion& /*request*/) {
  const PracticePlace& place = model_.practice.place;
  const std::optional<Exercise>& exercise = model_.exercise;
  // An answer on a mock paper is not left until it can be read.
  if (!place.has_question() ||
      (exercise && exercise->unreadable && place.round.holds_answers_back()))
    return;
  // To skip the hard ones of a set would make any skill look mastered.
  if (place.round.kind == RoundKind::Set && exercise && place.asked()->result == Result::Open &&
      exercise->result == Result::Open)
    return;
  const bool is_of_view = place.asked() == nullptr;
  if (exercise && exercise->question.kind == QuestionKind::Predict &&
      (is_of_view || place.round.kind == RoundKind::Own)) {
    const int decided = exercise->question.deciding_step;
    const std::optional<int>& end = model_.page.last_step;
    if (end && decided >= *end && model_.has_neighbour(1))
      return dispatch(open_lesson_page(model_, model_.lesson.playing + 1));
    if (const auto next = pose(QuestionKind::Predict, *model_.replay->searched(), decided))
      return change(act::Predict{*next});
  }
  if (!is_of_view) return carry_out(act::SetPractice{place.moved_by(1)});
  if (model_.has_neighbour(1)) return dispatch(open_lesson_page(model_, model_.lesson.playing + 1));
  if (model_.in_lesson()) return carry_out(act::LeaveLesson{.is_finished = true});
  carry_out(
      act::SetPractice{place.opening(own_questions(model_.view.problem), PracticePage::List)});
}

}  // namespace kmpviz
