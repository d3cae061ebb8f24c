// The fields for the text and the pattern.

#include "app/gui/panels/panels.hpp"

namespace kmpviz {

void draw_field(Ui& ui, Rect rect, Field field) {
  const Text& text = ui.model.view.problem.field(field);
  ui.leading_label(rect, "field." + kFieldNames[field]);
  const FieldResult result =
      ui.field(rect, {.id = kFieldNames[field], .symbols = &text, .hint = ui.words("field.hint")});
  if (result.edited) ui.send(act::EditField{field, *result.edited});
  if (result.entered && ui.model.panel == Panel::WhatIf) ui.send(act::ShowPanel{Panel::None});
}

// A mode that has no use for the text still shows its field to whoever asks for it with a key.
bool shows_text_field(const Ui& ui) {
  return ui.model.mode().uses_text || ui.interaction.editor.id() == kFieldNames[Field::Text];
}

void draw_input_fields(Ui& ui, Rect rect) {
  constexpr double kTextFieldShare = 0.55;
  constexpr double kMostChipShare = 0.36;
  const double chips = std::min(width_of_chips(ui), rect.width * kMostChipShare);
  if (shows_text_field(ui))
    draw_field(ui, rect.take_left((rect.width - chips) * kTextFieldShare, kControlGap),
               Field::Text);
  if (chips > 0) draw_chips(ui, rect.take_left(chips, space::kTight));
  draw_field(ui, rect, Field::Pattern);
}

}  // namespace kmpviz
