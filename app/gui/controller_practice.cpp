// The requests that choose the next question.
#include <utility>

#include "app/gui/controller.hpp"

namespace kmpviz {

void Controller::carry_out(const act::SetQuiz& request) {
  WantedSlide wanted = wanted_uncaptioned();
  wanted.quiz = request.quiz;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::NextQuestion& /*request*/) {
  WantedSlide wanted = latest_wanted();
  // A missed question that has been answered has left its place in the list to the next.
  const bool has_left = wanted.quiz.repeats() && model_.exercise && model_.exercise->scored;
  if (!has_left) wanted.quiz.serial++;
  if (!model_.exercise || wanted.quiz.repeats()) return prepare_and_show(std::move(wanted));
  const Question asked = model_.exercise->question;
  wanted.quiz.last = asked.ask;
  if (asked.ask != Ask::Predict) return prepare_and_show(std::move(wanted));
  const std::optional<int>& end = model_.slide.last_step;
  if (end && asked.deciding_step >= *end && model_.has_neighbour(1))
    return dispatch(open_lesson_slide(model_, model_.lesson.playing + 1));
  if (const auto next = pose(Ask::Predict, *model_.replay->searched(), asked.deciding_step)) {
    return change(act::Predict{*next});
  }
  const char* news = wanted.quiz.uses_own_input() ? "notice.round_again" : "notice.round_over";
  prepare_and_show(std::move(wanted));
  change(act::Notify{passing_notice(news)});
}

}  // namespace kmpviz
