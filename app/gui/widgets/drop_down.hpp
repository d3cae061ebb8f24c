#pragma once

#include <optional>
#include <string>
#include <vector>

#include <cstdint>
#include "app/gui/widgets/ui.hpp"

namespace kmpviz {

struct MenuItem {
  std::string text;
  std::string note;           // muted, after the text, in the open list only
  bool starts_group = false;  // a rule is drawn above it
  bool ticked = false;
  bool stays_open = false;  // the list does, since several of its items may be picked
  std::string id;           // what its control is called, if not by its number
};

enum class MenuLabel : std::uint8_t { Shown, Hidden, AsButton };

// A control that shows its label and the chosen item, and opens a list of all the items above
// everything else. `id` is the catalogue key of the label, and the items are the controls "id.0",
// "id.1" and so on. Returns the item that was picked, if it is not the chosen one.
std::optional<int> drop_down(Ui& ui, const std::string& id, const Rect& rect,
                             const std::vector<MenuItem>& items, int chosen,
                             MenuLabel label = MenuLabel::Shown);

// An item, and what picking it sends.
struct MenuCommand {
  MenuItem item;
  Action action;
};

// A drop-down that shows `face`, and whose items bring their own ticks: none, one or several.
void command_menu(Ui& ui, const std::string& id, const Rect& rect, const std::string& face,
                  const std::vector<MenuCommand>& commands, MenuLabel label = MenuLabel::Shown);

// The list alone, for a control `id` that its caller has drawn.
void command_list(Ui& ui, const std::string& id, const Rect& control,
                  const std::vector<MenuCommand>& commands, bool was_clicked);

// While the model's open menu is `id`, puts a question on a card in the middle of the window. It
// is answered and dismissed as any menu is. The catalogue words it as "id" and "id.why". Returns
// the answer that was picked.
std::optional<int> question_card(Ui& ui, const std::string& id,
                                 const std::vector<MenuItem>& answers);

}  // namespace kmpviz
