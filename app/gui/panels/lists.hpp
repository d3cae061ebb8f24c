// A screen that is a list, in one column or two, and scrolls as a whole.
#pragma once

#include <functional>

#include "app/gui/widgets/ui.hpp"

namespace kmpviz {

struct ListLine {
  double height;
  std::function<void(const Rect&)> draw;
};
using ListColumn = std::vector<ListLine>;

ListLine list_heading(Ui& ui, const std::string& text);
// Of two columns, the first has `first_share` of the width.
void draw_lists(Ui& ui, const Rect& card, const std::vector<ListColumn>& columns,
                double first_share = 0.5);

}  // namespace kmpviz
