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

void draw_menu_face(Ui& ui, const std::string& id, const Rect& rect, const std::string& value,
                    MenuLabel label) {
  Rect rest = rect.inset(kMenuPadding, 0);
  const Rect chevron = rest.take_right(kChevron.width, kControlGap).middle(kChevron.height);
  ui.pen().line({{chevron.x, chevron.y},
                 {chevron.centre().x, chevron.bottom()},
                 {chevron.right(), chevron.y}},
                Ink::Muted, stroke::kThin);
  if (label == MenuLabel::Shown) ui.leading_label(rest, id);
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
                                   const std::vector<MenuItem>& items, int& highlighted) {
  Pen& pen = ui.pen();
  const auto rules = static_cast<double>(std::ranges::count_if(items, &MenuItem::starts_group));
  const double height =
      (rest.height - rules * kGroupRuleHeight) / static_cast<double>(items.size());
  std::optional<int> clicked;
  for (int k = 0; k < std::ssize(items); k++) {
    if (items[k].starts_group)
      pen.rule(rest.take_top(kGroupRuleHeight).inset(space::kMedium, space::kTight));
    Rect row = rest.take_top(height);
    const ControlState state = ui.track(id + "." + std::to_string(k), row);
    if (state.hovered && ui.mouse_in_use) highlighted = k;
    if (state.clicked) clicked = k;
    if (k == ui.model.menu->highlighted)
      pen.box(row, Ink::Well, ui.mouse_in_use ? Ink::None : Ink::Text, corner::kSmall,
              stroke::kNormal);
    const Rect tick = row.take_left(kTickColumn);
    if (items[k].ticked) ui.tick(tick.centre(), Ink::Text);
    row.take_right(kMenuPadding);
    row.take_left(pen.fit(row, Align::Left, items[k].text, kControlStyle).width, kGroupGap);
    if (!items[k].note.empty()) pen.fit(row, Align::Right, items[k].note, kItemNoteStyle);
  }
  return clicked;
}

// `list` is the part of `card` that holds the items.
std::optional<int> pick_from(Ui& ui, const std::string& id, const Rect& card, const Rect& list,
                             const std::vector<MenuItem>& items) {
  const int count = static_cast<int>(items.size());
  int highlighted = std::min(ui.model.menu->highlighted, count - 1);
  auto picked = draw_menu_items(ui, id, list, items, highlighted);
  ui.backdrop("menu.list", card);
  const bool dismissed = ui.backdrop("menu.outside", ui.whole).pressed;

  if (ui.keystroke == Key::Up) highlighted = (highlighted + count - 1) % count;
  if (ui.keystroke == Key::Down) highlighted = (highlighted + 1) % count;
  if (ui.keystroke == Key::Enter) picked = highlighted;
  if (picked || dismissed) {
    ui.send(act::SetMenu{});
  } else if (highlighted != ui.model.menu->highlighted) {
    ui.send(act::SetMenu{OpenMenu{id, highlighted}});
  }
  return picked;
}

std::optional<int> draw_drop_down(Ui& ui, const std::string& id, const Rect& rect,
                                  const std::string& face, const std::vector<MenuItem>& items,
                                  MenuLabel label) {
  const bool is_open = ui.model.menu && ui.model.menu->id == id;
  const ControlState state = ui.track(id, rect);
  ui.pen().box(rect, state.hovered ? Ink::Well : Ink::Card, is_open ? Ink::Muted : Ink::Edge,
               corner::kControl);
  draw_menu_face(ui, id, rect, face, label);
  if (state.clicked) {
    const auto ticked = std::ranges::find_if(items, &MenuItem::ticked);
    ui.send(act::SetMenu{
        OpenMenu{id, ticked == items.end() ? 0 : static_cast<int>(ticked - items.begin())}});
  }
  if (!is_open) return std::nullopt;

  const Layer below = ui.layer();
  ui.draw_on(Layer::Menu);
  const Rect card = list_place(ui, rect, items);
  ui.pen().box(card, Ink::Card, Ink::Muted, corner::kControl, stroke::kThin);
  const auto picked = pick_from(ui, id, card, card.inset(kListPadding, kListPadding), items);
  ui.draw_on(below);
  return picked;
}

std::vector<MenuItem> items_of(const std::vector<MenuCommand>& commands) {
  std::vector<MenuItem> items(commands.size());
  std::ranges::transform(commands, items.begin(), &MenuCommand::item);
  return items;
}

}  // namespace

std::optional<int> drop_down(Ui& ui, const std::string& id, const Rect& rect,
                             const std::vector<MenuItem>& items, int chosen, MenuLabel label) {
  std::vector<MenuItem> shown = items;
  shown.at(chosen).ticked = true;
  const auto picked = draw_drop_down(ui, id, rect, items[chosen].text, shown, label);
  return picked == chosen ? std::nullopt : picked;
}

void command_menu(Ui& ui, const std::string& id, const Rect& rect, const std::string& face,
                  const std::vector<MenuCommand>& commands, MenuLabel label) {
  if (const auto picked = draw_drop_down(ui, id, rect, face, items_of(commands), label))
    ui.send(commands[*picked].action);
}

std::optional<int> question_card(Ui& ui, const std::string& id,
                                 const std::vector<MenuItem>& answers) {
  if (!ui.model.menu || ui.model.menu->id != id) return std::nullopt;
  constexpr double kWidth = 540;
  constexpr double kAnswerHeight = 40;
  constexpr double kWhyHeight = 2 * row_height::kLine;
  const double list_height = kAnswerHeight * static_cast<double>(answers.size());
  const Rect card =
      ui.whole.inset((ui.whole.width - kWidth) / 2, 0)
          .middle(kControlHeight + kWhyHeight + kControlGap + list_height + 2 * space::kMargin);
  const Layer below = ui.layer();
  ui.draw_on(Layer::Menu);
  ui.controls.push_back({id, card, Control::Kind::Backdrop, Layer::Menu});
  ui.pen().box(card.inset(-space::kTight, -space::kTight), Ink::Page, Ink::None,
               corner::kCard + space::kTight);
  ui.pen().box(card, Ink::Card, Ink::Muted, corner::kCard, stroke::kThin);
  Rect rest = card.inset(space::kMargin, space::kMargin);
  Rect heading = rest.take_top(kControlHeight);
  if (ui.button(id + ".close", heading.take_right(kControlHeight), Emphasis::Quiet, "✕"))
    ui.send(act::SetMenu{});
  ui.pen().fit(heading, Align::Left, ui.words(id), {text_size::kLarge});
  ui.pen().paragraph(rest.take_top(kWhyHeight, kControlGap), ui.words(id + ".why"), kNoteStyle,
                     Standing::Middle);
  const auto picked = pick_from(ui, id, card, rest, answers);
  ui.draw_on(below);
  return picked;
}

}  // namespace kmpviz
