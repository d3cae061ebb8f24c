#include "app/gui/widgets/form.hpp"

namespace kmpviz {
namespace {

constexpr double kPanelPadding = 18;
constexpr double kPanelTopPadding = 12;

double units_of(Form::Width width) {
  constexpr double kNarrow = 520;
  constexpr double kWide = 680;
  constexpr double kFull = 1088;
  switch (width) {
    case Form::Width::Narrow: return kNarrow;
    case Form::Width::Wide: return kWide;
    case Form::Width::Full: break;
  }
  return kFull;
}

}  // namespace

Form::Form(Ui& owner, const Screen& screen, const std::string& title_key, Width width)
    : ui(owner), forms(owner.model.forms) {
  card_ = {screen.options.x, screen.options.y, screen.options.width, ui.whole.height};
  card_ = card_.take_right(units_of(width));
  rest_ = card_.inset(kPanelPadding, kPanelTopPadding);
  Rect heading = row();
  if (ui.button("panel.close", heading.take_right(kControlHeight), Emphasis::Quiet, "✕"))
    ui.send(act::ShowPanel{Panel::None});
  ui.pen().fit(heading, Align::Left, ui.words(title_key), {text_size::kTitle});
}

void Form::finish() {
  card_.height = rest_.y - card_.y + kPanelPadding - kControlGap;
  auto& shapes = ui.pen().scene.shapes;
  shapes.insert(shapes.begin(), {Box{card_.inset(-space::kTight, -space::kTight), Ink::Page,
                                     Ink::None, corner::kCard + space::kTight},
                                 Box{card_, Ink::Card, Ink::Muted, corner::kCard, stroke::kThin}});
  ui.track_mouse("panel.card", card_);
  if (ui.track_mouse("panel.outside", ui.whole).pressed) ui.send(act::ShowPanel{Panel::None});
  // Before whatever else the panel sent, which may depend on it.
  if (changed) ui.actions.insert(ui.actions.begin(), act::SetForms{forms});
}

Rect Form::labelled(const std::string& key) {
  constexpr double kLabelWidth = 104;
  Rect rest = row();
  ui.label(rest.take_left(kLabelWidth, kControlGap), key);
  return rest;
}

void Form::note(const std::string& text) {
  constexpr double kTallestNote = 80;
  rest_.take_top(ui.pen().paragraph({rest_.x, rest_.y, rest_.width, kTallestNote}, text,
                                    {text_size::kSmall, Ink::Muted}),
                 kControlGap);
}

void Form::check(const std::string& key, bool& value) {
  if (ui.checkbox(key, row(row_height::kLine), value)) changed = true;
}

bool Form::input(const std::string& id, const Rect& rect, std::string& value,
                 const std::string& hint) {
  const FieldResult result =
      ui.field(rect, {.id = id, .value = value, .hint = hint, .is_prose = true});
  if (result.edited) {
    value = *result.edited;
    changed = true;
  }
  return result.entered;
}

void Form::path_row(PathUse use, const std::string& verb_key) {
  constexpr double kButtonWidth = 88;
  Rect rest = row();
  const bool pressed =
      ui.button(verb_key, rest.take_right(kButtonWidth, kControlGap), Emphasis::Primary);
  if (ui.model.has_file_dialog &&
      ui.button("form.browse", rest.take_right(kButtonWidth, kControlGap)))
    ui.send(act::Browse{use});
  const bool entered = input("path", rest, forms.path(use), ui.words("form.path"));
  if (!entered && !pressed) return;
  const bool asks = forms.path(use).empty() && ui.model.has_file_dialog;
  ui.send(asks ? Action(act::Browse{use}) : act::UsePath{use, forms.path(use)});
}

std::vector<Rect> split(const Rect& rect, int parts) {
  std::vector<Rect> pieces(parts);
  Rect rest = rect;
  for (Rect& piece : pieces)
    piece = rest.take_left((rect.width + kControlGap) / parts - kControlGap, kControlGap);
  return pieces;
}

}  // namespace kmpviz
