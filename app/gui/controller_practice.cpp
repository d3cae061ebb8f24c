// The requests that choose the next question.
#include <utility>

#include "app/gui/controller.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {

void Controller::carry_out(const act::SetPractice& request) {
  Wanted wanted = wanted_uncaptioned();
  wanted.practice = request.practice;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::NextQuestion& /*request*/) {
  Wanted wanted = latest_wanted();
  // A missed question that has been answered has left its place in the list to the next.
  const bool has_left = wanted.practice.repeats() && model_.exercise && model_.exercise->scored;
  if (!has_left) wanted.practice.serial++;
  if (!model_.exercise || wanted.practice.repeats()) return prepare_and_show(std::move(wanted));
  const Question asked = model_.exercise->question;
  wanted.practice.last = asked.kind;
  if (asked.kind != QuestionKind::Predict) return prepare_and_show(std::move(wanted));
  const std::optional<int>& end = model_.page.last_step;
  if (end && asked.deciding_step >= *end && model_.has_neighbour(1))
    return dispatch(open_lesson_page(model_, model_.lesson.playing + 1));
  if (const auto next =
          pose(QuestionKind::Predict, *model_.replay->searched(), asked.deciding_step)) {
    return change(act::Predict{*next});
  }
  const char* news = wanted.practice.uses_own_input() ? "notice.round_again" : "notice.round_over";
  prepare_and_show(std::move(wanted));
  change(act::Notify{passing_notice(news)});
}

}  // namespace kmpviz
