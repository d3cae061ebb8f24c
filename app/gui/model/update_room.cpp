#include "app/gui/model/update_room.hpp"

#include <utility>

#include "core/lesson/editing.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

void put_to_room(Model& model, const TaskPage& asked) {
  const auto task = make_task(asked.task, asked.view);
  const LessonPage page{.content = asked};
  ShownPage shown{.task = asked.task};
  // A page of Practice keeps its words, which are about its question.
  if (model.exercise) shown.caption = model.page.caption;
  model.spot = {.question = page,
                .page = std::exchange(model.page, shown),
                .exercise = std::exchange(model.exercise, std::nullopt),
                .task = std::exchange(model.task, task),
                .attempt = std::exchange(model.attempt, task->start())};
  model.playing = model.side_in_front = false;
}

}  // namespace

void present_any_exercise(Model& model) {
  if (!model.presenting || !model.exercise || model.is_reviewing()) return;
  const bool is_of_lesson = model.in_lesson() && model.round().kind == RoundKind::View;
  const TaskPage asked =
      is_of_lesson ? question_of(model.opened_page()) : *model.current_page().task_page();
  // Its answer is about to be shown, so it cannot be a first try.
  if (const Asked* own = model.practice.place.asked()) model.practice.spend(own->question);
  put_to_room(model, asked);
}

void change(Model& model, const act::Present& action) {
  if (model.spot && model.spot->exercise) change(model, act::EndQuestion{});
  model.presenting = action.on;
  if (model.room == Room::Learn) model.room = Room::View;
  model.blanked = model.hides_sentence = false;
  model.panel = Panel::None;
  present_any_exercise(model);
}

void change(Model& model, const act::AskRoom& /*action*/) {
  if (model.can_ask_room()) put_to_room(model, question_about(model.current_view(), *model.replay));
}

void change(Model& model, const act::EndQuestion& action) {
  if (!model.spot) return;
  SpotQuestion spot = *std::exchange(model.spot, std::nullopt);
  model.page = std::move(spot.page);
  model.exercise = std::move(spot.exercise);
  model.task = std::move(spot.task);
  model.attempt = spot.attempt;
  if (!action.goes_on || model.exercise ||
      spot.question.task_page()->task.question != QuestionKind::Predict)
    return;
  // The room has just seen the deciding step, so the replay goes on from there.
  const auto asked = pose(QuestionKind::Predict, *model.replay->searched(), model.frame.step);
  if (!asked) return;
  const int end = model.page.last_step.value_or(INT_MAX);
  update(model, act::GoToStep{model.frame.step <= end ? std::min(end, asked->deciding_step)
                                                      : asked->deciding_step});
  if (model.frame.step < model.last_reachable_step() && model.frame.step != end)
    update(model, act::GoToStep{model.stop_after(1), Transition::Glide});
}

void change(Model& model, const act::ToggleSentence& /*action*/) {
  model.hides_sentence = !model.hides_sentence;
}

// On a page that has made its own choice, the change lasts only while the page is on show.
void change(Model& model, const act::ToggleListing& /*action*/) {
  ShownPage& page = model.page;
  if (!page.pins_side && !page.hidden.contains(PagePart::Side)) {
    model.preferences.present_listing = !model.preferences.present_listing;
  } else {
    set_side(page, !page.pins_side);
  }
}

}  // namespace kmpviz
