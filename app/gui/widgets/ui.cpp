#include "app/gui/widgets/ui.hpp"

#include <utility>

#include "app/gui/widgets/drop_down.hpp"
#include "app/gui/widgets/key_hints.hpp"
#include "core/screen/prose.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr std::array kBackToFront{Layer::Base, Layer::Panel, Layer::Notice, Layer::Menu};

constexpr double kLongestTipWidth = 4000;

// As much of a field's value as fits, at full size.
std::string resting_text(Pen& pen, double room, const FieldSpec& spec) {
  if (spec.symbols != nullptr && spec.symbols->source_size() > StandIns::kMostSymbols)
    return preview_of(*spec.symbols, pen.words);
  const std::string value = spec.symbols != nullptr ? spec.symbols->source() : spec.value;
  std::string shown;
  room -= pen.width("…", spec.style());
  for (std::size_t offset = 0; offset < value.size();) {
    const std::string_view symbol = cluster_at(value, offset);
    const std::string face = face_of(symbol, spec.is_prose);
    offset += symbol.size();
    room -= pen.width(face, spec.style());
    if (room < 0) return shown + "…";
    shown += face;
  }
  return shown;
}

}  // namespace

Ui::Ui(const Model& shown, const TextMetrics& metrics, Interaction& kept, const Screen& screen,
       const Layout& chosen)
    : model(shown),
      words(shown.words()),
      whole(screen.whole),
      layout(chosen),
      style(chosen.style),
      control_height(style.control_height),
      interaction(kept),
      scale_(screen.scale) {
  for (const Layer layer : kBackToFront)
    pens_.try_emplace(layer, metrics, words).first->second.least_size = style.least_text_size;
}

std::string Ui::worded(const std::string& key) const {
  if (!style.has_keyboard) return without_key_hints(words(key), names_a_key);
  return model.page_address ? without_key_hints(words(key), names_a_browsers_key) : words(key);
}

std::vector<Scene> Ui::take_scenes() {
  std::vector<Scene> scenes;
  scenes.reserve(kBackToFront.size());
  for (const Layer layer : kBackToFront) scenes.push_back(std::move(pens_.at(layer).scene));
  return scenes;
}

void Ui::send_checked(const std::function<Action()>& make) {
  try {
    send(make());
  } catch (const InputError& error) {
    send(act::Notify{error_notice(error)});
  }
}

bool Ui::is_second_tap() {
  return ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
         ImGui::GetIO().MouseClickedLastCount[ImGuiMouseButton_Left] > 1;
}

Point Ui::mouse() const {
  const ImVec2 pixel = ImGui::GetIO().MousePos;
  return {pixel.x / scale_, pixel.y / scale_};
}

ControlState Ui::track(const std::string& id, const Rect& rect, Control::Kind kind) {
  const auto pixels = [&](double units) { return static_cast<float>(units * scale_); };
  const Rect seen = viewport ? rect.within(*viewport) : rect;
  const bool is_away = viewport && seen.empty();
  controls.push_back({id, rect, kind, layer_, is_away});
  if (model.menu && layer_ != Layer::Menu) return {};
  if (!model.menu && keystroke == Key::Enter && interaction.focus.is_on(id))
    return {.clicked = true, .keyed = true};
  if (is_away) return {};
  ImGui::SetCursorScreenPos({pixels(seen.x), pixels(seen.y)});
  const bool clicked = ImGui::InvisibleButton(
      id.c_str(), {std::max(1.0F, pixels(seen.width)), std::max(1.0F, pixels(seen.height))});
  return {ImGui::IsItemHovered(), ImGui::IsItemActivated(), ImGui::IsItemActive(), clicked};
}

void Ui::focus_ring(const Rect& rect) {
  pen().box(rect.inset(-stroke::kBold, -stroke::kBold).within(whole), Ink::None, Ink::Text,
            corner::kControl + stroke::kBold, stroke::kNormal);
}

void Ui::label(const Rect& rect, const std::string& key) {
  pen().fit(rect, Align::Left, words(key), kNoteStyle);
}

void Ui::leading_label(Rect& row, const std::string& key) {
  label(row.take_left(pen().width(words(key), kNoteStyle), kControlGap), key);
}

void Ui::tick(Point centre, Ink ink) {
  constexpr double kHalfWidth = 5;
  constexpr double kHalfHeight = 4;
  constexpr double kBendLeftOfCentre = 1.5;
  const auto [x, y] = centre;
  pen().line({{x - kHalfWidth, y},
              {x - kBendLeftOfCentre, y + kHalfHeight},
              {x + kHalfWidth, y - kHalfHeight}},
             ink);
}

bool Ui::button(const std::string& id, const Rect& rect, Emphasis emphasis, const std::string& text,
                double size) {
  const ControlState state = emphasis == Emphasis::Disabled ? ControlState{} : track(id, rect);
  Ink ink = emphasis == Emphasis::Disabled ? Ink::Muted : Ink::Text;
  if (emphasis == Emphasis::Primary) {
    ink = Ink::OnAccent;
    pen().box(rect, state.hovered ? Ink::Text : Ink::I, Ink::None, corner::kControl);
  } else if (state.hovered || emphasis != Emphasis::Quiet) {
    const Ink resting = emphasis == Emphasis::Disabled ? Ink::Page : Ink::Card;
    pen().box(rect, state.hovered ? Ink::Well : resting,
              emphasis == Emphasis::Normal ? Ink::Edge : Ink::None, corner::kControl);
  }
  pen().fit(rect.inset(space::kTight, 0), Align::Centre, text.empty() ? worded(id) : text,
            {size, ink});
  return state.clicked;
}

bool Ui::checkbox(const std::string& id, const Rect& rect, bool& value) {
  constexpr double kSide = 20;
  const ControlState state = track(id, rect);
  Rect rest = rect;
  const Rect square = rest.take_left(kSide, kControlGap).middle(kSide);
  pen().box(square, value ? Ink::I : (state.hovered ? Ink::Well : Ink::Card),
            value ? Ink::None : Ink::Muted, corner::kSmall);
  if (value) tick(square.centre(), Ink::OnAccent);
  pen().fit(rest, Align::Left, words(id), kControlStyle);
  value = value != state.clicked;
  return state.clicked;
}

bool Ui::segment(const std::string& id, const Rect& rect, const std::string& text, bool is_chosen) {
  const ControlState state = track(id, rect);
  const Ink resting = state.hovered ? Ink::Page : Ink::Well;
  pen().box(rect, is_chosen ? Ink::Card : resting, is_chosen ? Ink::Muted : Ink::None,
            corner::kControl - stroke::kHair);
  pen().fit(rect.inset(space::kHair, 0), Align::Centre, text,
            {kControlStyle.size, is_chosen ? Ink::Text : Ink::Muted});
  return state.clicked;
}

std::optional<int> Ui::segments(const std::string& id, const Rect& rect,
                                const std::vector<std::string>& labels, int chosen) {
  constexpr double kPadding = space::kWide;
  double needed = 0;
  for (const std::string& text : labels) needed += pen().width(text, kControlStyle) + kPadding;
  Rect rest = rect.inset(space::kHair, space::kHair);
  if (style.forms.wraps_rows && needed * text_size::kSmall / kControlStyle.size > rest.width) {
    std::vector<MenuItem> items(labels.size());
    std::ranges::transform(labels, items.begin(), [](const auto& text) { return MenuItem{text}; });
    return drop_down(*this, id, rect, items, chosen, MenuLabel::Hidden);
  }
  pen().box(rect, Ink::Well, Ink::None, corner::kControl + stroke::kHair);
  const double spare = std::max(0.0, rest.width - needed) / static_cast<double>(labels.size());
  const double share = std::min(1.0, rest.width / needed);
  std::optional<int> picked;
  for (int k = 0; k < std::ssize(labels); k++) {
    const Rect place =
        rest.take_left((pen().width(labels[k], kControlStyle) + kPadding) * share + spare);
    if (segment(id + "." + std::to_string(k), place, labels[k], k == chosen) && k != chosen)
      picked = k;
  }
  return picked;
}

FieldResult Ui::field(const Rect& rect, const FieldSpec& spec) {
  Editor& editor = interaction.editor;
  const bool is_edited = editor.id() == spec.id;
  Rect inner = rect.inset(kFieldPadding, 0);
  pen().box(rect, Ink::Card, is_edited ? Ink::I : Ink::Edge, corner::kControl,
            is_edited ? stroke::kNormal : stroke::kHair);
  if (is_edited && spec.symbols != nullptr && spec.symbols->source_size() > 0) {
    const Rect cross = Rect(rect).take_right(rect.height);
    inner.take_right(rect.height);
    const ControlState state = backdrop(spec.id + ".clear", cross);
    pen().fit(cross, Align::Centre, "✕",
              {kControlStyle.size, state.hovered ? Ink::Text : Ink::Muted});
    // The first half of a double click may have brought the cross there.
    if (state.pressed && !ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
      editor.focus(spec.id);
      return {.edited = ""};
    }
  }
  if (is_edited) {
    controls.push_back({spec.id, rect, Control::Kind::Field, layer_});
    try {
      return editor.edit(pen(), inner, scale_, spec);
    } catch (const InputError& error) {
      send(act::Notify{error_notice(error)});
      editor.leave();
      return {};
    }
  }
  if (track(spec.id, rect, Control::Kind::Field).pressed)
    editor.focus(spec.id, spec.is_spent ? Editor::Caret::SelectsAll : Editor::Caret::AtMouse);
  if (spec.has_lines) {
    const bool is_empty = spec.value.empty();
    // Lines that do not fit are run together, which keeps them large enough to read.
    const bool fits =
        likely_lines(spec.value, inner.width, spec.style()) * text_size::kSmall * kLineSpacing <=
        inner.height;
    const std::string shown = fits ? spec.value : as_one_line(spec.value);
    set_prose(pen(), is_empty ? spec.hint : shown, inner.inset(0, space::kTight).size(),
              is_empty ? kNoteStyle : spec.style())
        .draw(pen(), inner.inset(0, space::kTight));
    return {};
  }
  const std::string text = resting_text(pen(), inner.width, spec);
  pen().fit(inner, Align::Left, text.empty() ? spec.hint : text,
            text.empty() ? kNoteStyle : spec.style());
  if (text.ends_with("…") && !inner.empty())
    pen().scene.labels.back().uncut = resting_text(pen(), kLongestTipWidth, spec);
  return {};
}

}  // namespace kmpviz
