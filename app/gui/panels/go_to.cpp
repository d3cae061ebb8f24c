#include "app/gui/panels/panels.hpp"

namespace kmpviz {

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
    if (ui.button("go.match", form.row()))
      ui.send(act::GoToStep{replay.next_match(model.frame.step)});
  }
  form.finish();
}

}  // namespace kmpviz
