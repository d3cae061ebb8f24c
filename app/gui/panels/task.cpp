// A task's picture and reply, and what the mouse or a finger does there.

#include <cmath>

#include "app/gui/panels/panels.hpp"
#include "core/lesson/playing.hpp"

namespace kmpviz {
namespace {

// It is round and filled, so that the keys are not taken for one more row of the table.
bool number_key(Ui& ui, const Rect& place, const std::string& number) {
  const ControlState state = ui.track("number." + number, place);
  ui.pen().box(place, state.hovered ? Ink::Text : Ink::I, Ink::None, place.height / 2);
  ui.pen().fit(place, Align::Centre, number, {text_size::kLarge, Ink::OnAccent});
  return state.clicked;
}

// The numbers to pick from, so that a phone needs no keyboard. Takes their room off `card`.
void draw_number_keys(Ui& ui, Rect& card) {
  constexpr double kWidestKey = 48;
  const Task& task = *ui.model.task;
  const Attempt& attempt = ui.model.attempt;
  const Task::Part& part = task.part(attempt);
  const int count = part.most - part.least + 1;
  const double width = card.width - 2 * space::kMedium + kControlGap;
  const int rows =
      static_cast<int>(std::ceil(count / std::floor(width / (kFingerHeight + kControlGap))));
  const int across = (count + rows - 1) / rows;
  const double pitch = std::min(kWidestKey + kControlGap, width / across);
  const Rect room = card.take_bottom(rows * (kFingerHeight + kControlGap));
  for (int k = 0; k < count && !attempt.is_done; k++) {
    const int row = k / across;
    const Rect place{room.centre().x + (k % across - across / 2.0) * pitch + kControlGap / 2,
                     room.y + row * (kFingerHeight + kControlGap), pitch - kControlGap,
                     kFingerHeight};
    const std::string number = std::to_string(part.least + k);
    if (number_key(ui, place, number))
      ui.send(act::SetAttempt{task.tried(attempt, part.least + k)});
  }
}

// The row follows a drag that starts anywhere in the picture, so it is never hard to catch.
void follow_hand(Ui& ui, const Rect& card, PictureDrag& drag) {
  const Task& task = *ui.model.task;
  const Attempt& attempt = ui.model.attempt;
  const Scene& scene = ui.pen().scene;
  const Point mouse = ui.mouse();
  const ControlState state = ui.backdrop("task", card);
  if (state.pressed) drag = {.start = mouse, .first_column = 1.0 * task.place(attempt)};
  const double moved = mouse.x - drag.start.x;
  if (task.input() == Task::Input::Drag && state.held &&
      (drag.moved || std::abs(moved) > PictureDrag::kClickSlack)) {
    drag.moved = true;
    const Attempt held = task.held_at(attempt, drag.first_column + moved / scene.columns.pitch);
    if (held != attempt) ui.send(act::SetAttempt{held});
  } else if (attempt.is_held) {
    ui.send(act::SetAttempt{task.tried(attempt, task.place(attempt))});
  } else if (state.clicked && !drag.moved) {
    // A cell is picked by its index as it is printed.
    const int base = task.input() == Task::Input::Cell ? ui.model.view.problem.options.base : 0;
    // A presenter's mouse may rest anywhere, so a choice under it is not meant as an answer.
    const bool answers = !ui.model.presenting || task.input() != Task::Input::Choice;
    for (const Hotspot& hotspot : scene.hotspots) {
      if (answers && hotspot.rect.contains(mouse))
        return ui.send(act::SetAttempt{task.tried(attempt, hotspot.index + base)});
    }
    if (ui.model.presenting) ui.send(step_by(ui.model, 1));
  }
}

}  // namespace

const char* task_hint_key(const Model& model) {
  if (model.attempt.is_done) return "task.hint.done";
  if (model.attempt.has_tens) return "task.hint.tens";
  switch (model.task->input()) {
    case Task::Input::Number: return "task.hint.number";
    case Task::Input::Cell: return "task.hint.cell";
    case Task::Input::Choice: return "task.hint.choice";
    case Task::Input::Drag: break;
  }
  return model.task->waits_for_enter() ? "task.hint.drag_and_enter" : "task.hint.drag";
}

void draw_task(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Model& model = ui.model;
  Rect card = screen.stage;
  ui.pen().card(card);
  if (model.task->input() == Task::Input::Number) draw_number_keys(ui, card);
  model.task->draw(ui.pen(), card, model.attempt, screen.suited(model.shown_frame()));
  follow_hand(ui, model.presenting ? screen.whole : screen.stage, drag);
  const Reply reply = reply_on_page(model.page.caption, *model.task, model.attempt, ui.words);
  draw_reply(ui.pen(), screen, {reply.text}, reply.ink);
}

}  // namespace kmpviz
