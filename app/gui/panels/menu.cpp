// The menu that holds the fields and the options, in a layout that has no bars for them.
#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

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

void menu_panel(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  // The window has been widened since the menu was opened.
  if (ui.style.has_bars) return ui.send(act::ShowPanel{Panel::None});
  Form form(ui, screen, "narrow.menu");
  const std::vector<Rect> first = form.grid(2, 2);
  if (ui.button("menu.learn", first[0], Emphasis::Primary)) ui.send(act::ShowPanel{Panel::Learn});
  offer_link(ui, first[1]);
  choose_mode(ui, form.row());
  if (model.uses_own_input()) {
    for (const Field field : kFieldNames.values()) draw_field(ui, form.row(), field);
    if (has_chips(model)) draw_chips(ui, form.row());
  } else {
    draw_question_source(ui, [&](double /*share*/) { return form.row(); });
  }
  draw_options(ui, [&](double /*share*/) { return form.row(); });
  if (model.offers_why()) draw_why_switch(ui, form.row());
  offer_panels(form);
  form.finish();
}

}  // namespace kmpviz
