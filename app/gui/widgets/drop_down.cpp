#include "app/gui/widgets/drop_down.hpp"

#include <algorithm>

namespace kmpviz {
namespace {

constexpr double kMenuPadding = 12;  // left and right of the text
constexpr double kListPadding = space::kTight;
constexpr double kGroupRuleHeight = 2 * space::kTight + stroke::kHair;
constexpr double kTickColumn = 28;
constexpr Size kChevron{10, 5};
constexpr TextStyle kItemNoteStyle{text_size::kSmall, Ink::Muted};

void draw_menu_face(Ui& ui, const std::string& id, const Rect& rect, const std::string& value) {
  Rect rest = rect.inset(kMenuPadding, 0);
  const Rect chevron = rest.take_right(kChevron.width, kControlGap).middle(kChevron.height);
  ui.pen().line({{chevron.x, chevron.y},
                 {chevron.centre().x, chevron.bottom()},
                 {chevron.right(), chevron.y}},
                Ink::Muted, stroke::kThin);
  ui.leading_label(rest, id);
  ui.pen().fit(rest, Align::Right, value, kControlStyle);
}

// Under the control and at least as wide, but moved or squeezed to stay in the window.
Rect list_place(Ui& ui, const Rect& control, const std::vector<MenuItem>& items) {
  const Rect room = ui.whole.inset(space::kTight, space::kTight);
  Size size{control.width, 2 * kListPadding};
  for (const MenuItem& item : items) {
    const double note =
        item.note.empty() ? 0 : kGroupGap + ui.pen().width(item.note, kItemNoteStyle);
    const double text = ui.pen().width(item.text, kControlStyle);
    size.width = std::max(size.width, 2 * kListPadding + kTickColumn + text + note + kMenuPadding);
    size.height += kControlHeight + (item.starts_group ? kGroupRuleHeight : 0);
  }
  size = {std::min(size.width, room.width), std::min(size.height, room.height)};
  return {confine(control.x, room.x, room.right() - size.width),
          confine(control.bottom() + space::kTight, room.y, room.bottom() - size.height),
          size.width, size.height};
}

// Returns the item that was clicked, and moves `highlighted` to the one under the mouse.
std::optional<int> draw_menu_items(Ui& ui, const std::string& id, Rect rest,
                                   const std::vector<MenuItem>& items, int chosen,
                                   int& highlighted) {
  Pen& pen = ui.pen();
  const auto rules = static_cast<double>(std::ranges::count_if(items, &MenuItem::starts_group));
  const double height =
      (rest.height - rules * kGroupRuleHeight) / static_cast<double>(items.size());
  std::optional<int> clicked;
  for (int k = 0; k < std::ssize(items); k++) {
    if (items[k].starts_group)
      pen.rule(rest.take_top(kGroupRuleHeight).inset(space::kMedium, space::kTight));
    Rect row = rest.take_top(height);
    const MouseState state = ui.track_mouse(id + "." + std::to_string(k), row);
    if (state.hovered && ui.mouse_in_use) highlighted = k;
    if (state.clicked) clicked = k;
    if (k == ui.model.menu->highlighted) pen.box(row, Ink::Well, Ink::None, corner::kSmall);
    const Rect tick = row.take_left(kTickColumn);
    if (k == chosen) ui.tick(tick.centre(), Ink::Text);
    row.take_right(kMenuPadding);
    row.take_left(pen.fit(row, Align::Left, items[k].text, kControlStyle).width, kGroupGap);
    if (!items[k].note.empty()) pen.fit(row, Align::Right, items[k].note, kItemNoteStyle);
  }
  return clicked;
}

std::optional<int> draw_open_menu(Ui& ui, const std::string& id, const Rect& control,
                                  const std::vector<MenuItem>& items, int chosen) {
  const int count = static_cast<int>(items.size());
  int highlighted = std::min(ui.model.menu->highlighted, count - 1);
  const Rect list = list_place(ui, control, items);
  ui.pen().box(list, Ink::Card, Ink::Muted, corner::kControl, stroke::kThin);
  auto picked =
      draw_menu_items(ui, id, list.inset(kListPadding, kListPadding), items, chosen, highlighted);
  ui.track_mouse("menu.list", list);
  const bool dismissed = ui.track_mouse("menu.outside", ui.whole).pressed;

  if (ui.menu_key == Key::Up) highlighted = (highlighted + count - 1) % count;
  if (ui.menu_key == Key::Down) highlighted = (highlighted + 1) % count;
  if (ui.menu_key == Key::Enter) picked = highlighted;
  if (picked || dismissed) {
    ui.send(act::SetMenu{});
  } else if (highlighted != ui.model.menu->highlighted) {
    ui.send(act::SetMenu{OpenMenu{id, highlighted}});
  }
  return picked;
}

}  // namespace

std::optional<int> drop_down(Ui& ui, const std::string& id, const Rect& rect,
                             const std::vector<MenuItem>& items, int chosen) {
  const bool is_open = ui.model.menu && ui.model.menu->id == id;
  const MouseState state = ui.track_mouse(id, rect);
  ui.pen().box(rect, state.hovered ? Ink::Well : Ink::Card, is_open ? Ink::Muted : Ink::Edge,
               corner::kControl);
  draw_menu_face(ui, id, rect, items.at(chosen).text);
  if (state.clicked) ui.send(act::SetMenu{OpenMenu{id, chosen}});
  if (!is_open) return std::nullopt;

  const Ui::Layer below = ui.layer();
  ui.draw_on(Ui::Layer::Menu);
  const auto picked = draw_open_menu(ui, id, rect, items, chosen);
  ui.draw_on(below);
  return picked == chosen ? std::nullopt : picked;
}

}  // namespace kmpviz
