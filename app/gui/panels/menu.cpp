// Menu. In a layout that has no bars, it holds the places, the fields and the options too.

#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/key_hints.hpp"

namespace kmpviz {
namespace {

std::vector<MenuCommand> menu_commands(const Ui& ui) {
  const Model& model = ui.model;
  std::vector<MenuCommand> commands;
  const auto add = [&](const char* id, const std::string& key, Action action) {
    const bool is_taken = model.page_address && names_a_browsers_key(key);
    commands.push_back(
        {{.text = ui.words(id), .note = is_taken ? "" : key, .id = id}, std::move(action)});
  };
  add("menu.open", "Ctrl+O", act::ShowPanel{Panel::Open});
  add(model.is_asking() ? "menu.worksheet" : "menu.export", "Ctrl+E",
      act::ShowPanel{model.is_asking() ? Panel::Worksheet : Panel::Export});
  if (model.page.has_steps() && !model.in_course() && model.uses_own_input())
    add("link.copy", "", act::CopyLink{});
  add("menu.lesson", "Ctrl+L",
      ui.style.has_bars ? Action(act::Enter{Room::Making}) : act::ShowPanel{Panel::Lesson});
  add("menu.settings", "", act::ShowPanel{Panel::Settings});
  commands.back().item.starts_group = true;
  add("menu.help", "F1", act::ShowPanel{Panel::Help});
  return commands;
}

}  // namespace

void draw_menu(Ui& ui, const Rect& rect) {
  command_menu(ui, "menu", rect, ui.words("menu"), menu_commands(ui), MenuLabel::AsButton);
}

void menu_panel(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  // The window has been widened since the menu was opened.
  if (ui.style.has_bars) return ui.send(act::ShowPanel{Panel::None});
  Form form(ui, screen, "menu");
  choose_place(ui, form.grid(place_count(), 3));
  choose_book(ui, form.row());
  if (model.uses_own_input()) {
    if (shows_text_field(ui)) draw_field(ui, form.row(), Field::Text);
    draw_field(ui, form.row(), Field::Pattern);
    if (has_chips(model)) draw_chips(ui, form.row());
  }
  for (const OptionControl& option : option_controls(model)) option.draw(ui, form.row());
  if (model.offers_pace() || model.offers_why()) choose_pace(ui, form.row());
  std::vector<MenuCommand> commands = menu_commands(ui);
  const char* present = model.presenting ? "transport.leave" : "transport.present";
  commands.push_back({{.id = present}, toggle_presenting(model)});
  const std::vector<Rect> places = form.grid(static_cast<int>(commands.size()), 3);
  for (std::size_t k = 0; k < commands.size(); k++) {
    if (ui.button(commands[k].item.id, places[k])) ui.send(commands[k].action);
  }
  form.finish();
}

}  // namespace kmpviz
