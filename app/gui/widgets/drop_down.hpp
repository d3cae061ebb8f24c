#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/gui/widgets/ui.hpp"

namespace kmpviz {

struct MenuItem {
  std::string text;
  std::string note;           // muted, after the text, in the open list only
  bool starts_group = false;  // a rule is drawn above it
};

// A control that shows its label and the chosen item, and opens a list of all the items above
// everything else. `id` is the catalogue key of the label, and the items are the controls "id.0",
// "id.1" and so on. Returns the item that was picked, if it is not the chosen one.
std::optional<int> drop_down(Ui& ui, const std::string& id, const Rect& rect,
                             const std::vector<MenuItem>& items, int chosen);

}  // namespace kmpviz
