#include "app/gui/panels/panels.hpp"

namespace kmpviz {
namespace {

constexpr double kMenuWidth = 84;
constexpr double kTextFieldShare = 0.57;

}  // namespace

void draw_field(Ui& ui, Rect rect, Field field) {
  const Text& text = ui.model.view.problem.field(field);
  ui.leading_label(rect, "field." + kFieldNames[field]);
  const FieldResult result =
      ui.field(rect, {.id = kFieldNames[field], .symbols = &text, .hint = ui.words("field.hint")});
  if (result.edited) ui.send(act::EditField{field, *result.edited});
  if (result.entered && ui.model.panel == Panel::WhatIf) ui.send(act::ShowPanel{Panel::None});
}

void offer_link(Ui& ui, const Rect& rect) {
  if (ui.button("link.copy", rect, ui.model.page.is_text ? Emphasis::Disabled : Emphasis::Normal))
    ui.send(act::CopyLink{});
}

void draw_inputs_bar(Ui& ui, Rect rect) {
  const Model& model = ui.model;
  const auto menu = [&](const char* key, Panel panel) {
    if (ui.button(key, rect.take_right(kMenuWidth, space::kSmall))) ui.send(act::ShowPanel{panel});
  };
  menu("menu.settings", Panel::Settings);
  if (model.is_asking()) {
    menu("menu.worksheet", Panel::Worksheet);
  } else {
    menu("menu.export", Panel::Export);
  }
  if (model.page_address) offer_link(ui, rect.take_right(kMenuWidth, space::kSmall));
  menu("menu.open", Panel::Open);
  menu("menu.lesson", Panel::Lesson);
  menu("menu.learn", Panel::Learn);
  rect.take_right(kControlGap);

  if (!model.uses_own_input()) {
    return draw_question_source(ui, [&rect, width = rect.width](double share) {
      return rect.take_left(share * width, kGroupGap);
    });
  }
  draw_input_fields(ui, rect);
}

void draw_input_fields(Ui& ui, Rect rect) {
  constexpr double kMostChipShare = 0.36;
  const double chips = std::min(width_of_chips(ui), rect.width * kMostChipShare);
  draw_field(ui, rect.take_left((rect.width - chips) * kTextFieldShare, space::kTight),
             Field::Text);
  draw_chips(ui, rect.take_left(chips, kGroupGap - space::kTight));
  draw_field(ui, rect, Field::Pattern);
}

}  // namespace kmpviz
