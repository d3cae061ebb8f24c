#include "app/gui/widgets/tooltip.hpp"

#include <algorithm>

namespace kmpviz {

std::string tip_key(const Control& control) {
  for (const std::string& name : {control.id, control.id.substr(control.id.rfind('.') + 1)}) {
    if (Words::has("tip." + name)) return "tip." + name;
  }
  return "";
}

std::optional<Tip> tip_of(const Control& control, const Ui& ui) {
  const std::string key = tip_key(control);
  return key.empty() ? std::nullopt : std::optional(Tip{ui.worded(key), control.rect});
}

std::optional<Tip> tip_at(Ui& ui, Point point) {
  const auto under = std::ranges::find_if(ui.controls, [&](const Control& control) {
    return control.rect.contains(point) && !control.is_scrolled_away &&
           (!ui.model.menu || control.layer == Layer::Menu);
  });
  const bool is_on_control = under != ui.controls.end();
  for (const Label& label : ui.scene_of(is_on_control ? under->layer : Layer::Base).labels) {
    if (!label.uncut.empty() && label.box.inset(0, -space::kTight).contains(point))
      return Tip{label.uncut, label.box};
  }
  // The picture's tip is about its keys, and would only be in the mouse's way.
  return is_on_control && under->id != "stage" ? tip_of(*under, ui) : std::nullopt;
}

void draw_tip(Ui& ui, const Tip& tip) {
  constexpr double kWidest = 520;
  constexpr std::size_t kMostLines = 12;
  constexpr TextStyle kStyle{text_size::kNote, Ink::Card};
  ui.draw_on(Layer::Menu);
  Pen& pen = ui.pen();
  const Rect room = ui.whole.inset(space::kTight, space::kTight);
  auto lines = pen.wrap(tip.text, std::min(kWidest, room.width) - 2 * space::kMedium, kStyle);
  if (lines.size() > kMostLines) {
    lines.resize(kMostLines);
    lines.back() = "…";
  }
  const double line_height = kStyle.size * kLineSpacing;
  Size size{0, static_cast<double>(lines.size()) * line_height + 2 * space::kTight};
  for (const std::string& line : lines)
    size.width = std::max(size.width, pen.width(line, kStyle) + 2 * space::kMedium);

  double y = tip.about.bottom() + space::kMedium;
  if (y + size.height > room.bottom()) y = tip.about.y - space::kMedium - size.height;
  const Rect card{confine(tip.about.centre().x - size.width / 2, room.x, room.right() - size.width),
                  std::max(y, room.y), size.width, size.height};
  pen.box(card, Ink::Text, Ink::None, corner::kControl);
  Rect rest = card.inset(space::kMedium, space::kTight);
  for (const std::string& line : lines)
    pen.text({rest.x, rest.take_top(line_height).centre().y}, Align::Left, line, kStyle);
}

}  // namespace kmpviz
