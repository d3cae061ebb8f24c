#pragma once

#include <optional>
#include <string>

#include "app/gui/widgets/ui.hpp"

namespace kmpviz {

struct Tip {
  std::string text;
  Rect about;
};

// The catalogue words a control's tip as "tip.ID", or by the last part of its id, as "tip.close".
std::string tip_key(const Control& control);  // empty if it has none
std::optional<Tip> tip_of(const Control& control, const Ui& ui);
// The whole of a label that was cut short there, or else the tip of the control there.
std::optional<Tip> tip_at(Ui& ui, Point point);
void draw_tip(Ui& ui, const Tip& tip);

}  // namespace kmpviz
