#include "app/gui/widgets/form.hpp"

#include "app/gui/widgets/scrollbar.hpp"

namespace kmpviz {
namespace {

constexpr double kBottomPadding = 18;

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
    : ui(owner), forms(owner.model.forms), scrolled_(owner.interaction.panel_scroll) {
  card_ = Rect(screen.panel).take_right(std::min(screen.panel.width, units_of(width)));
  rest_ = card_.inset(ui.style.forms.padding.width, ui.style.forms.padding.height);
  Rect heading = row();
  if (ui.button("panel.close", heading.take_right(ui.control_height), Emphasis::Quiet, "✕"))
    ui.send(act::ShowPanel{Panel::None});
  ui.pen().fit(heading, Align::Left, ui.words(title_key), {text_size::kTitle});

  begin_rows();
}

Form::Form(Ui& owner, const Rect& card)
    : ui(owner),
      is_panel_(false),
      scrolled_(owner.interaction.list_scroll),
      card_(card),
      rest_(card.inset(ui.style.forms.padding.width, space::kWide)) {
  ui.pen().card(card);
  begin_rows();
}

void Form::begin_rows() {
  top_ = rest_.y;
  ui.viewport = rest_.inset(card_.x - rest_.x, -space::kTight);
  rest_.y -= scrolled_;
  first_shape_ = ui.pen().scene.shapes.size();
  first_label_ = ui.pen().scene.labels.size();
  first_control_ = ui.controls.size();
}

void Form::cut_to(const Rect& viewport) {
  Scene& scene = ui.pen().scene;
  const auto is_beyond = [&](Point point) { return !viewport.contains(point); };
  for (auto& shape : std::span(scene.shapes).subspan(first_shape_)) {
    if (auto* box = std::get_if<Box>(&shape)) {
      box->rect = box->rect.within(viewport);
    } else if (std::ranges::any_of(std::get<Path>(shape).points, is_beyond)) {
      shape = Box();
    }
  }
  const auto rows = scene.labels.begin() + static_cast<std::ptrdiff_t>(first_label_);
  scene.labels.erase(
      std::remove_if(rows, scene.labels.end(),
                     [&](const Label& label) { return !viewport.contains(label.box); }),
      scene.labels.end());
}

void Form::scroll(const Rect& viewport, double height) {
  const Rect rows = viewport.inset(0, space::kTight);
  const double before = scrolled_;
  const bool takes_wheel = ui.wheel && (is_panel_ || ui.model.panel == Panel::None);
  double first = before - (takes_wheel ? ui.wheel->notches * Wheel::kUnitsANotch : 0);
  for (const Control& control : std::span(ui.controls).subspan(first_control_)) {
    // A soft keyboard must not hide the field that it types into.
    const bool is_typed_in = !ui.style.has_keyboard && control.id == ui.interaction.editor.id();
    if (!ui.interaction.focus.has_just_reached(control.id) && !is_typed_in) continue;
    first += std::min(0.0, control.rect.y - rows.y) +
             std::max(0.0, control.rect.bottom() - rows.bottom());
  }
  const Rect track = Rect(rows).inset(space::kTight, 0).take_right(kScrollbarWidth);
  first = scrollbar(ui, is_panel_ ? "panel" : "list", track, {before, rows.height, height})
              .value_or(first);
  scrolled_ = confine(first, 0.0, height - rows.height);
  if (scrolled_ != before) ui.wants_another_frame = true;
}

void Form::finish() {
  const Rect viewport = std::exchange(ui.viewport, std::nullopt).value_or(card_);
  const double height = rest_.y + scrolled_ - top_ - kControlGap;
  card_.height = std::min(card_.height, top_ + height + kBottomPadding - card_.y);
  cut_to(viewport);
  for (Control& control : std::span(ui.controls).subspan(first_control_))
    control.scrolled_by = scrolled_;
  scroll(viewport, height);
  if (!is_panel_) return;
  auto& shapes = ui.pen().scene.shapes;
  shapes.insert(shapes.begin(), {Box{card_.inset(-space::kTight, -space::kTight), Ink::Page,
                                     Ink::None, corner::kCard + space::kTight},
                                 Box{card_, Ink::Card, Ink::Muted, corner::kCard, stroke::kThin}});
  ui.backdrop("panel.card", card_);
  if (ui.backdrop("panel.outside", ui.whole).pressed) ui.send(act::ShowPanel{Panel::None});
  // Before whatever else the panel sent, which may depend on it.
  if (changed) ui.actions.insert(ui.actions.begin(), act::SetForms{forms});
}

std::vector<Rect> Form::grid(int count, int most_across_if_wrapped) {
  const int across = ui.style.forms.wraps_rows ? most_across_if_wrapped : count;
  std::vector<Rect> places;
  while (std::ssize(places) < count)
    std::ranges::copy(split(row(), across), std::back_inserter(places));
  return places;
}

Rect Form::labelled(const std::string& key) {
  const double label_width = ui.style.forms.label_width;
  if (label_width == 0) {
    ui.label(rest_.take_top(row_height::kLine), key);
    return row();
  }
  Rect rest = row();
  ui.label(rest.take_left(label_width, kControlGap), key);
  return rest;
}

void Form::note(const std::string& text) {
  constexpr double kTallestNote = 120;
  rest_.take_top(ui.pen().paragraph({rest_.x, rest_.y, rest_.width, kTallestNote}, text,
                                    {text_size::kSmall, Ink::Muted}),
                 kControlGap);
}

void Form::check(const std::string& key, bool& value) {
  if (ui.checkbox(key, row(ui.style.forms.check_height), value)) changed = true;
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
  // A page is handed its files, and its downloads have only a name.
  const bool is_in_browser = ui.model.page_address.has_value();
  if (is_in_browser && use == PathUse::Open) {
    const std::vector<Rect> places = split(row(), forms.open.path.empty() ? 1 : 2);
    if (ui.button("page.choose_file", places.front(), Emphasis::Primary)) ui.send(act::Browse{use});
    if (places.size() > 1 && ui.button("page.read_again", places.back()))
      ui.send(act::UsePath{use, forms.open.path});
    return;
  }
  const bool browses = ui.model.has_file_dialog && !is_in_browser;
  Rect rest = row();
  const bool pressed =
      ui.button(verb_key, rest.take_right(kButtonWidth, kControlGap), Emphasis::Primary);
  if (browses && ui.button("form.browse", rest.take_right(kButtonWidth, kControlGap)))
    ui.send(act::Browse{use});
  const bool entered = input("path", rest, forms.path(use),
                             ui.words(is_in_browser ? "page.file_name" : "form.path"));
  if (!entered && !pressed) return;
  const bool asks = forms.path(use).empty() && browses;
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
