// The narrow layout's own controls: a bar, large step buttons, and a menu for all the rest.
#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/round_button.hpp"

namespace kmpviz {
namespace {

std::string side_key(const Model& model) {
  if (model.side_in_front) return "narrow.picture";
  if (model.is_asking()) return "narrow.questions";
  return model.mode().follows_trace ? "narrow.code" : "narrow.details";
}

void offer_panels(Form& form) {
  Ui& ui = form.ui;
  const Model& model = ui.model;
  std::vector<std::pair<const char*, Action>> buttons{
      {"menu.open", act::ShowPanel{Panel::Open}},
      {"menu.lesson", act::ShowPanel{Panel::Lesson}},
      {model.is_asking() ? "menu.worksheet" : "menu.export",
       act::ShowPanel{model.is_asking() ? Panel::Worksheet : Panel::Export}},
      {"menu.settings", act::ShowPanel{Panel::Settings}},
      {"narrow.help", act::ShowPanel{Panel::Help}},
      {model.presenting ? "transport.leave" : "transport.present",
       act::Present{!model.presenting}}};
  const std::vector<Rect> places = form.grid(static_cast<int>(buttons.size()), 3);
  for (std::size_t k = 0; k < buttons.size(); k++) {
    if (ui.button(buttons[k].first, places[k])) ui.send(buttons[k].second);
  }
}

}  // namespace

void draw_narrow_bar(Ui& ui, Rect rect) {
  constexpr double kButtonWidth = 80;
  const Model& model = ui.model;
  if (ui.button("narrow.menu", rect.take_right(kButtonWidth, space::kSmall)))
    ui.send(act::ShowPanel{Panel::Menu});
  if (model.page.is_text) {
    ui.pen().fit(rect, Align::Left, lesson_place(model, ""), kNoteStyle);
    return;
  }
  if (ui.button("narrow.side", rect.take_right(kButtonWidth, space::kSmall), Emphasis::Normal,
                ui.words(side_key(model))))
    ui.send(act::ShowSide{!model.side_in_front});
  if (model.exercise && model.exercise->reviewing) {
    if (ui.button("practice.back", rect, Emphasis::Primary)) ui.send(act::Review{.on = false});
  } else if (model.is_asking() && model.in_lesson()) {
    draw_question_exits(ui, rect, (rect.width - kControlGap) / 2);
  } else if (model.is_asking()) {
    ui.pen().fit(rect, Align::Left, ui.words("mode.practice"), {text_size::kTitle});
  } else {
    draw_count_or_speed(ui, rect);
  }
}

void draw_narrow_transport(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  const bool has_steps = !model.page.is_text;
  Rect rest = screen.transport;
  if (has_steps && !model.in_lesson()) {
    if (icon_button(ui, "transport.first", rest.take_left(kFingerHeight, space::kSmall),
                    Icon::First))
      ui.send(act::GoToStep{0});
    if (icon_button(ui, "transport.last", rest.take_right(kFingerHeight, space::kSmall),
                    Icon::Last))
      ui.send(act::GoToStep{model.replay->last_step()});
  }
  const double width = (rest.width - kFingerHeight) / 2 - space::kSmall;
  const Rect back = rest.take_left(width, space::kSmall);
  const Rect forward = rest.take_right(width, space::kSmall);
  if ((has_steps || model.has_neighbour(-1)) &&
      icon_button(ui, "transport.previous", back, Icon::Back))
    ui.send(step_by(model, -1));
  if ((has_steps || model.has_neighbour(1)) &&
      icon_button(ui, "transport.next", forward, Icon::Forward, Emphasis::Primary))
    ui.send(step_by(model, 1));
  if (model.has_finished_lesson()) offer_practice(ui, forward);
  if (has_steps &&
      icon_button(ui, "transport.play", rest, model.playing ? Icon::Pause : Icon::Play))
    ui.send(act::TogglePlay{});
  if (has_steps && !screen.timeline.empty()) draw_timeline_slider(ui, screen.timeline);
}

void menu_panel(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  // The wide layout has all this in its bars.
  if (!ui.is_narrow) return ui.send(act::ShowPanel{Panel::None});
  Form form(ui, screen, "narrow.menu");
  const std::vector<Rect> first = form.grid(2, 2);
  if (ui.button("menu.learn", first[0], Emphasis::Primary)) ui.send(act::ShowPanel{Panel::Learn});
  offer_link(ui, first[1]);
  choose_mode(ui, form.row());
  if (!model.mode().asks_questions || model.practice.uses_own_input()) {
    for (const Field field : kFieldNames.values()) draw_field(ui, form.row(), field);
  } else {
    draw_question_source(ui, [&](double /*share*/) { return form.row(); });
  }
  draw_options(ui, [&](double /*share*/) { return form.row(); });
  if (model.offers_why()) draw_why_switch(ui, form.row());
  offer_panels(form);
  form.finish();
}

}  // namespace kmpviz
