// What a lecturer needs while the toolbars are away.
#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

constexpr double kBarButtonWidth = 108;
constexpr double kBarArrowWidth = 52;

// Beside a lesson's title it hides least. Otherwise the top may hold something to click.
Rect bar_place(const Screen& screen, double width) {
  constexpr double kHeight = kControlHeight + 2 * space::kTight;
  Rect room = screen.body;
  if (!screen.header.empty()) return screen.header.middle(kHeight).take_right(width);
  room.height = screen.stage.bottom() - room.y;
  return room.inset(space::kMedium, space::kMedium).take_bottom(kHeight).take_right(width);
}

}  // namespace

void draw_presenters_bar(Ui& ui, const Screen& screen) {
  const Model& model = ui.model;
  if (!model.presenting || model.panel != Panel::None) return;
  const auto skip = skip_page(model, 1);
  const bool offers_input = screen.places.empty() && model.uses_own_input();
  const int worded =
      1 + (model.in_lesson() ? 1 : 0) + (offers_input ? 1 : 0) + (model.can_ask_room() ? 1 : 0);
  const Rect card =
      bar_place(screen, 2 * (kBarArrowWidth + space::kTight) +
                            worded * (kBarButtonWidth + space::kTight) + space::kTight);
  const bool is_pointed_at = ui.mouse_has_just_moved || card.contains(ui.mouse());
  if (!ui.interaction.focus.is_in_use() && !(ui.mouse_in_use && is_pointed_at)) return;

  ui.pen().box(card, Ink::Well, Ink::Muted, corner::kControl + space::kTight);
  Rect rest = card.inset(space::kTight, space::kTight);
  const auto place = [&](double width = kBarButtonWidth) {
    return rest.take_left(width, space::kTight);
  };
  if (ui.button("bar.back", place(kBarArrowWidth), Emphasis::Normal, "←"))
    ui.send(step_by(model, -1));
  if (ui.button("bar.forward", place(kBarArrowWidth), Emphasis::Primary, "→"))
    ui.send(step_by(model, 1));
  if (model.in_lesson() &&
      ui.button("bar.next_problem", place(), skip ? Emphasis::Normal : Emphasis::Disabled) && skip)
    ui.send(*skip);
  if (model.can_ask_room() && ui.button("bar.ask", place())) ui.send(act::AskRoom{});
  if (offers_input && ui.button("bar.what_if", place())) ui.send(act::ShowPanel{Panel::WhatIf});
  if (ui.button("transport.leave", place())) ui.send(act::Present{.on = false});
  ui.backdrop("bar.card", card);
}

void what_if_panel(Ui& ui, const Screen& screen) {
  if (!screen.places.empty()) return;
  Rect rest = ui.control_band(screen.caption);
  const bool is_done =
      ui.button("bar.done", rest.take_right(kBarButtonWidth, kControlGap), Emphasis::Primary);
  draw_input_fields(ui, rest);
  ui.backdrop("panel.card", screen.caption);
  if (ui.backdrop("panel.outside", ui.whole).clicked || is_done)
    ui.send(act::ShowPanel{Panel::None});
}

}  // namespace kmpviz
