#include "app/gui/panels/panels.hpp"

namespace kmpviz {

namespace {

// The positions of the matches around the step on show.
void list_matches(Form& form, const Replay& replay) {
  constexpr int kListed = 6;
  Ui& ui = form.ui;
  const int step = ui.model.frame.step;
  const int count = replay.match_count();
  form.note(ui.words(count == 0 ? "go.no_matches" : "go.matches", {{"count", grouped(count)}}));
  if (count == 0) return;
  const int first = confine(replay.matches_by(step) - kListed / 2, 0, count - kListed) + 1;
  const std::vector<Rect> places = form.grid(kListed, kListed / 2);
  for (int number = first; number <= std::min(count, first + kListed - 1); number++) {
    const Run& run = *replay.searched();
    const int position = run.algorithm->match_start(run, number) + run.options.base;
    const int found_at = replay.step_of_match(number);
    if (ui.button("go.match." + std::to_string(number), places[number - first],
                  found_at == step ? Emphasis::Primary : Emphasis::Normal, grouped(position)))
      ui.send(act::GoToStep{found_at});
  }
  const std::vector<Rect> halves = split(form.row(), 2);
  if (ui.button("go.previous_match", halves[0]))
    ui.send(act::GoToStep{replay.next_match(step, -1)});
  if (ui.button("go.match", halves[1])) ui.send(act::GoToStep{replay.next_match(step, 1)});
}

}  // namespace

void go_to_panel(Ui& ui, const Screen& screen) {
  constexpr double kButtonWidth = 93;
  const Model& model = ui.model;
  const Replay& replay = *model.replay;
  Form form(ui, screen, "go.title");
  const auto go = [&](int step) {
    ui.send(act::ShowPanel{Panel::None});
    return act::GoToStep{step};
  };
  // Returns whether the number is to be used.
  const auto ask = [&](const std::string& key, std::string& typed, int least, int most) {
    Rect rest = form.labelled(key);
    const bool pressed = ui.button(key + ".go", rest.take_right(kButtonWidth, kControlGap),
                                   Emphasis::Normal, ui.words("go.go"));
    return form.input(key, rest, typed, grouped(least) + " – " + grouped(most)) || pressed;
  };
  if (ask("go.step", form.forms.step, 0, replay.last_step())) {
    ui.send_checked([&] {
      return go(read_number(form.forms.step, 0, replay.last_step(), ui.words("go.step")));
    });
  }
  if (replay.searched() != nullptr) {
    const int base = replay.problem().options.base;
    const int most = std::max(0, replay.problem().text.size() - 1) + base;
    if (ask("go.position", form.forms.position, base, most)) {
      ui.send_checked([&] {
        const int position =
            read_number(form.forms.position, base, most, ui.words("go.position")) - base;
        if (position > replay.searched()->trace.last().furthest()) {
          ui.send(act::Notify{lasting_notice("notice.not_reached")});
        }
        return go(replay.step_at_position(position));
      });
    }
    list_matches(form, replay);
  }
  form.finish();
}

}  // namespace kmpviz
