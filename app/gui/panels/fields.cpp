// The fields for the text and the pattern.

#include <algorithm>
#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/stand_ins.hpp"

namespace kmpviz {

namespace {

constexpr std::array<std::string_view, 4> kSeparators{" ", ",", "，", "、"};

std::string with_replaced(std::string text, std::string_view old, char replacement) {
  for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + 1))
    text.replace(at, old.size(), 1, replacement);
  return text;
}

// A field has one line, so it shows many patterns with spaces between them, unless one has a
// separator in it.
bool is_spaced_list(const Problem& problem, Field field) {
  return field == Field::Pattern && problem.options.has_many_patterns() &&
         !problem.pattern.is_words() && problem.pattern.source_size() <= StandIns::kMostSymbols &&
         std::ranges::none_of(kSeparators, [&](std::string_view separator) {
           return problem.pattern.source().find(separator) != std::string::npos;
         });
}

// Spaces and commas part the patterns, unless whole lines have been pasted.
std::string patterns_in(std::string typed, const std::string& shown) {
  const bool is_paste = typed.find('\n') != std::string::npos && typed.size() != shown.size() + 1;
  if (!is_paste) {
    for (const std::string_view separator : kSeparators)
      typed = with_replaced(typed, separator, '\n');
  }
  return typed.find_first_not_of('\n') == std::string::npos ? "" : typed;
}

}  // namespace

void draw_field(Ui& ui, Rect rect, Field field) {
  const Problem& problem = ui.model.view.problem;
  const bool is_list = is_spaced_list(problem, field);
  const Text text =
      is_list ? Text(with_replaced(problem.pattern.source(), "\n", ' ')) : problem.field(field);
  const bool has_many = field == Field::Pattern && problem.options.has_many_patterns();
  ui.leading_label(rect, has_many ? "field.patterns" : "field." + kFieldNames[field]);
  const FieldResult result =
      ui.field(rect, {.id = kFieldNames[field],
                      .symbols = &text,
                      .hint = ui.words(has_many ? "field.patterns.hint" : "field.hint"),
                      .is_prose = is_list});
  if (const auto& typed = result.edited)
    ui.send(act::EditField{field, is_list ? patterns_in(*typed, text.utf8()) : *typed});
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
