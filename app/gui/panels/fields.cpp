// The fields for the text and the pattern.

#include <algorithm>
#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/stand_ins.hpp"

namespace kmpviz {

namespace {

std::string with_replaced(std::string text, char old, char replacement) {
  std::ranges::replace(text, old, replacement);
  return text;
}

// A field has one line, so it shows many patterns with spaces between them, unless one has a space.
bool is_spaced_list(const Problem& problem, Field field) {
  return field == Field::Pattern && problem.options.has_many_patterns() &&
         !problem.pattern.is_words() && problem.pattern.source_size() <= StandIns::kMostSymbols &&
         problem.pattern.source().find(' ') == std::string::npos;
}

}  // namespace

void draw_field(Ui& ui, Rect rect, Field field) {
  const Problem& problem = ui.model.view.problem;
  const bool is_list = is_spaced_list(problem, field);
  const Text text =
      is_list ? Text(with_replaced(problem.pattern.source(), '\n', ' ')) : problem.field(field);
  const bool has_many = field == Field::Pattern && problem.options.has_many_patterns();
  ui.leading_label(rect, has_many ? "field.patterns" : "field." + kFieldNames[field]);
  const FieldResult result =
      ui.field(rect, {.id = kFieldNames[field],
                      .symbols = &text,
                      .hint = ui.words(has_many ? "field.patterns.hint" : "field.hint"),
                      .is_prose = is_list});
  if (const auto& typed = result.edited) {
    const bool parts_at_spaces =
        has_many && !text.is_words() && typed->find('\n') == std::string::npos;
    ui.send(act::EditField{field, parts_at_spaces ? with_replaced(*typed, ' ', '\n') : *typed});
  }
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
