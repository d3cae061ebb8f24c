#include "app/gui/widgets/drop_down.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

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
  if (label == MenuLabel::AsButton) {
    ui.pen().fit(rect.inset(space::kTight, 0), Align::Centre, value, kControlStyle);
    return;
  }
  Rect rest = rect.inset(kMenuPadding, 0);
  const Rect chevron = rest.take_right(kChevron.width, kControlGap).middle(kChevron.height);
  ui.pen().line({{chevron.x, chevron.y},
                 {chevron.centre().x, chevron.bottom()},
                 {chevron.right(), chevron.y}},
                Ink::Muted, stroke::kThin);
  if (label == MenuLabel::Shown) ui.leading_label(rest, id);
  ui.pen().fit(rest, Align::Right, value, kControlStyle);
}

// Under the control or above it, and at least as wide, but moved or squeezed to stay in the window.
Rect list_place(Ui& ui, const Rect& control, const std::vector<MenuItem>& items) {
  Rect room = ui.whole.inset(space::kTight, space::kTight);
  room.take_top(ui.style.menus.free_margin);
  Size size{control.width, 2 * kListPadding};
  for (const MenuItem& item : items) {
    const double note =
        item.note.empty() ? 0 : kGroupGap + ui.pen().width(item.note, kItemNoteStyle);
    const double text = ui.pen().width(item.text, kControlStyle);
    size.width = std::max(size.width, 2 * kListPadding + kTickColumn + text + note + kMenuPadding);
    size.height += ui.control_height + (item.starts_group ? kGroupRuleHeight : 0);
  }
  if (ui.style.menus.least_row_height > 0 && size.height > room.height) size.width = room.width;
  size = {std::min(size.width, room.width), std::min(size.height, room.height)};
  const double below = control.bottom() + space::kTight;
  const double above = control.y - space::kTight - size.height;
  const bool opens_upwards = below + size.height > room.bottom() && above >= room.y;
  return {confine(control.x, room.x, room.right() - size.width),
          confine(opens_upwards ? above : below, room.y, room.bottom() - size.height), size.width,
          size.height};
}

void draw_item_words(Ui& ui, Rect row, const MenuItem& item) {
  Pen& pen = ui.pen();
  const Rect tick = row.take_left(kTickColumn);
  if (item.ticked) ui.tick(tick.centre(), Ink::Text);
  row.take_right(kMenuPadding);
  const double needed =
      pen.width(item.text, kControlStyle) + kGroupGap + pen.width(item.note, kItemNoteStyle);
  if (ui.style.menus.wraps_notes && !item.note.empty() &&
      (needed > row.width || row.height > kFingerHeight + 1)) {
    row = row.middle(2 * text_size::kTitle);
    pen.fit(row.take_top(text_size::kTitle), Align::Left, item.text, kControlStyle);
    pen.fit(row, Align::Left, item.note, kItemNoteStyle);
    return;
  }
  row.take_left(pen.fit(row, Align::Left, item.text, kControlStyle).width, kGroupGap);
  if (!item.note.empty()) pen.fit(row, Align::Right, item.note, kItemNoteStyle);
}

// Where a finger's rows do not fit one above another, they stand in columns, with no rules.
std::vector<Rect> item_places(Ui& ui, Rect rest, const std::vector<MenuItem>& items) {
  const double least = ui.style.menus.least_row_height;
  const auto count = static_cast<double>(items.size());
  const auto rules = static_cast<double>(std::ranges::count_if(items, &MenuItem::starts_group));
  const double height = (rest.height - rules * kGroupRuleHeight) / count;
  std::vector<Rect> places;
  if (least > 0 && height < least) {
    const double columns = std::ceil(count / std::floor(rest.height / least));
    const double rows = std::ceil(count / columns);
    const Size size{rest.width / columns, rest.height / rows};
    for (int k = 0; k < count; k++) {
      places.push_back({rest.x + std::floor(k / rows) * size.width,
                        rest.y + std::fmod(k, rows) * size.height, size.width, size.height});
    }
    return places;
  }
  for (const MenuItem& item : items) {
    if (item.starts_group)
      ui.pen().rule(rest.take_top(kGroupRuleHeight).inset(space::kMedium, space::kTight));
    places.push_back(rest.take_top(height));
  }
  return places;
}

// Returns the item that was clicked, and moves `highlighted` to the one under the mouse.
std::optional<int> draw_menu_items(Ui& ui, const std::string& id, const Rect& list,
                                   const std::vector<MenuItem>& items, int& highlighted) {
  const std::vector<Rect> places = item_places(ui, list, items);
  std::optional<int> clicked;
  for (int k = 0; k < std::ssize(items); k++) {
    const ControlState state =
        ui.track(items[k].id.empty() ? id + "." + std::to_string(k) : items[k].id, places[k]);
    if (state.hovered && ui.mouse_in_use) highlighted = k;
    if (state.clicked) clicked = k;
    if (k == ui.model.menu->highlighted)
      ui.pen().box(places[k], Ink::Well, ui.mouse_in_use ? Ink::None : Ink::Text, corner::kSmall,
                   stroke::kNormal);
    draw_item_words(ui, places[k], items[k]);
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
  if ((picked && !items[*picked].stays_open) || dismissed) {
    ui.send(act::SetMenu{});
  } else if (highlighted != ui.model.menu->highlighted) {
    ui.send(act::SetMenu{OpenMenu{id, highlighted}});
  }
  return picked;
}

bool is_open(const Ui& ui, const std::string& id) {
  return ui.model.menu && ui.model.menu->id == id;
}

std::optional<int> draw_list(Ui& ui, const std::string& id, const Rect& rect,
                             const std::vector<MenuItem>& items, bool was_clicked) {
  if (was_clicked) {
    const auto ticked = std::ranges::find_if(items, &MenuItem::ticked);
    ui.send(act::SetMenu{
        OpenMenu{id, ticked == items.end() ? 0 : static_cast<int>(ticked - items.begin())}});
  }
  if (!is_open(ui, id)) return std::nullopt;

  const Layer below = ui.layer();
  ui.draw_on(Layer::Menu);
  // The list of a control in a panel may reach beyond the panel.
  const auto viewport = std::exchange(ui.viewport, std::nullopt);
  const Rect card = list_place(ui, rect, items);
  ui.pen().box(card, Ink::Card, Ink::Muted, corner::kControl, stroke::kThin);
  const auto picked = pick_from(ui, id, card, card.inset(kListPadding, kListPadding), items);
  ui.viewport = viewport;
  ui.draw_on(below);
  return picked;
}

std::optional<int> draw_drop_down(Ui& ui, const std::string& id, const Rect& rect,
                                  const std::string& face, const std::vector<MenuItem>& items,
                                  MenuLabel label) {
  const ControlState state = ui.track(id, rect);
  ui.pen().box(rect, state.hovered ? Ink::Well : Ink::Card,
               is_open(ui, id) ? Ink::Muted : Ink::Edge, corner::kControl);
  draw_menu_face(ui, id, rect, face, label);
  return draw_list(ui, id, rect, items, state.clicked);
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
  const bool has_choice = chosen >= 0 && chosen < std::ssize(items);
  if (has_choice) shown[chosen].ticked = true;
  const auto picked =
      draw_drop_down(ui, id, rect, has_choice ? items[chosen].text : "", shown, label);
  return picked == chosen ? std::nullopt : picked;
}

void command_menu(Ui& ui, const std::string& id, const Rect& rect, const std::string& face,
                  const std::vector<MenuCommand>& commands, MenuLabel label) {
  if (const auto picked = draw_drop_down(ui, id, rect, face, items_of(commands), label))
    ui.send(commands[*picked].action);
}

void command_list(Ui& ui, const std::string& id, const Rect& control,
                  const std::vector<MenuCommand>& commands, bool was_clicked) {
  if (const auto picked = draw_list(ui, id, control, items_of(commands), was_clicked))
    ui.send(commands[*picked].action);
}

std::optional<int> question_card(Ui& ui, const std::string& id,
                                 const std::vector<MenuItem>& answers) {
  if (!is_open(ui, id)) return std::nullopt;
  constexpr double kWidth = 540;
  const double answer_height = ui.style.menus.answer_height;
  const double why_height = ui.style.menus.question_lines * row_height::kLine;
  const double padding = ui.style.menus.card_padding;
  const Rect room = ui.whole.inset(space::kSmall, space::kSmall);
  const double height = ui.control_height + why_height + kControlGap + 2 * padding +
                        answer_height * static_cast<double>(answers.size());
  const double spare_width = height > room.height ? 0 : std::max(0.0, room.width - kWidth);
  const Rect card = room.inset(spare_width / 2, 0).middle(std::min(height, room.height));
  const Layer below = ui.layer();
  ui.draw_on(Layer::Menu);
  ui.controls.push_back({id, card, Control::Kind::Backdrop, Layer::Menu});
  ui.pen().box(ui.whole, Ink::Page);
  ui.pen().box(card, Ink::Card, Ink::Muted, corner::kCard, stroke::kThin);
  Rect rest = card.inset(padding, padding);
  Rect heading = rest.take_top(ui.control_height);
  if (ui.button(id + ".close", heading.take_right(ui.control_height), Emphasis::Quiet, "✕"))
    ui.send(act::SetMenu{});
  ui.pen().fit(heading, Align::Left, ui.words(id), {text_size::kLarge});
  ui.pen().paragraph(rest.take_top(why_height, kControlGap), ui.words(id + ".why"), kNoteStyle,
                     Standing::Middle);
  const auto picked = pick_from(ui, id, card, rest, answers);
  ui.draw_on(below);
  return picked;
}

}  // namespace kmpviz
