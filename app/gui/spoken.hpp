// What a screen reader is told, since it cannot read a picture.
#pragma once

#include <string>

#include "app/gui/gui.hpp"

namespace kmpviz {

// Any notice, the page's words, and the narration or the question with its verdict.
std::string spoken_view(const Gui& gui);
// What is written on the control that has the focus, or on the menu's highlighted item.
std::string spoken_focus(const Gui& gui);

}  // namespace kmpviz
