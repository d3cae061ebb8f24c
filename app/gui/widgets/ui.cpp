#include "app/gui/widgets/ui.hpp"

#include <utility>

#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr std::array kBackToFront{Ui::Layer::Base, Ui::Layer::Panel, Ui::Layer::Notice,
                                  Ui::Layer::Menu};

// As much of a field's value as fits, at full size.
std::string resting_text(Pen& pen, double room, const FieldSpec& spec) {
  if (spec.symbols != nullptr && spec.symbols->source_size() > StandIns::kMostSymbols)
    return preview_of(*spec.symbols, pen.words);
  const std::string value = spec.symbols != nullptr ? spec.symbols->source() : spec.value;
  std::string shown;
  room -= pen.width("…", spec.style());
  for (std::size_t offset = 0; offset < value.size();) {
    const std::string_view symbol = cluster_at(value, offset);
    const std::string face = spec.symbols != nullptr ? visible_symbol(symbol) : printable(symbol);
    offset += symbol.size();
    room -= pen.width(face, spec.style());
    if (room < 0) return shown + "…";
    shown += face;
  }
  return shown;
}

}  // namespace

Ui::Ui(const Model& shown, const TextMetrics& metrics, Editor& editor, const Screen& screen)
    : model(shown),
      words(shown.words()),
      whole(screen.whole),
      editor_(editor),
      scale_(screen.scale) {
  for (const Layer layer : kBackToFront) pens_.try_emplace(layer, metrics, words);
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

Point Ui::mouse() const {
  const ImVec2 pixel = ImGui::GetIO().MousePos;
  return {pixel.x / scale_, pixel.y / scale_};
}

MouseState Ui::track_mouse(const std::string& id, const Rect& rect) {
  const auto pixels = [&](double units) { return static_cast<float>(units * scale_); };
  controls.push_back({id, rect});
  if (model.menu && layer_ != Layer::Menu) return {};
  ImGui::SetCursorScreenPos({pixels(rect.x), pixels(rect.y)});
  const bool clicked = ImGui::InvisibleButton(
      id.c_str(), {std::max(1.0F, pixels(rect.width)), std::max(1.0F, pixels(rect.height))});
  return {ImGui::IsItemHovered(), ImGui::IsItemActivated(), ImGui::IsItemActive(), clicked};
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

bool Ui::button(const std::string& id, const Rect& rect, Emphasis emphasis,
                const std::string& text) {
  const MouseState state = emphasis == Emphasis::Disabled ? MouseState{} : track_mouse(id, rect);
  Ink ink = emphasis == Emphasis::Disabled ? Ink::Muted : Ink::Text;
  if (emphasis == Emphasis::Primary) {
    ink = Ink::OnAccent;
    pen().box(rect, state.hovered ? Ink::Text : Ink::I, Ink::None, corner::kControl);
  } else if (state.hovered || emphasis != Emphasis::Quiet) {
    const Ink resting = emphasis == Emphasis::Disabled ? Ink::Page : Ink::Card;
    pen().box(rect, state.hovered ? Ink::Well : resting,
              emphasis == Emphasis::Normal ? Ink::Edge : Ink::None, corner::kControl);
  }
  pen().fit(rect.inset(space::kTight, 0), Align::Centre, text.empty() ? words(id) : text,
            {kControlStyle.size, ink});
  return state.clicked;
}

bool Ui::checkbox(const std::string& id, const Rect& rect, bool& value) {
  constexpr double kSide = 20;
  const MouseState state = track_mouse(id, rect);
  Rect rest = rect;
  const Rect square = rest.take_left(kSide, kControlGap).middle(kSide);
  pen().box(square, value ? Ink::I : (state.hovered ? Ink::Well : Ink::Card),
            value ? Ink::None : Ink::Muted, corner::kSmall);
  if (value) tick(square.centre(), Ink::OnAccent);
  pen().fit(rest, Align::Left, words(id), kControlStyle);
  value = value != state.clicked;
  return state.clicked;
}

std::optional<int> Ui::segments(const std::string& id, const Rect& rect,
                                const std::vector<std::string>& labels, int chosen) {
  constexpr double kPadding = space::kWide;
  pen().box(rect, Ink::Well, Ink::None, corner::kControl + stroke::kHair);
  double needed = 0;
  for (const std::string& text : labels) needed += pen().width(text, kControlStyle) + kPadding;
  Rect rest = rect.inset(space::kHair, space::kHair);
  const double spare = std::max(0.0, rest.width - needed) / static_cast<double>(labels.size());
  const double share = std::min(1.0, rest.width / needed);
  std::optional<int> picked;
  for (int k = 0; k < std::ssize(labels); k++) {
    const Rect segment =
        rest.take_left((pen().width(labels[k], kControlStyle) + kPadding) * share + spare);
    const MouseState state = track_mouse(id + "." + std::to_string(k), segment);
    if (k == chosen || state.hovered) {
      pen().box(segment, k == chosen ? Ink::Card : Ink::Page, k == chosen ? Ink::Muted : Ink::None,
                corner::kControl - stroke::kHair);
    }
    pen().fit(segment.inset(space::kHair, 0), Align::Centre, labels[k],
              {kControlStyle.size * share, k == chosen ? Ink::Text : Ink::Muted});
    if (state.clicked && k != chosen) picked = k;
  }
  return picked;
}

FieldResult Ui::field(const Rect& rect, const FieldSpec& spec) {
  const bool is_edited = editor_.id() == spec.id;
  const Rect inner = rect.inset(kFieldPadding, 0);
  pen().box(rect, Ink::Card, is_edited ? Ink::I : Ink::Edge, corner::kControl,
            is_edited ? stroke::kNormal : stroke::kHair);
  if (is_edited) {
    controls.push_back({.id = spec.id, .rect = rect, .is_field = true});
    try {
      return editor_.edit(pen(), inner, scale_, spec);
    } catch (const InputError& error) {
      send(act::Notify{error_notice(error)});
      editor_.leave();
      return {};
    }
  }
  if (track_mouse(spec.id, rect).pressed) editor_.focus(spec.id, Editor::Caret::AtMouse);
  controls.back().is_field = true;
  const std::string text = resting_text(pen(), inner.width, spec);
  pen().fit(inner, Align::Left, text.empty() ? spec.hint : text,
            text.empty() ? kNoteStyle : spec.style());
  return {};
}

}  // namespace kmpviz
