#pragma once

#include <optional>
#include <string>

#include "app/gui/widgets/ui.hpp"

namespace kmpviz {

inline constexpr double kScrollbarWidth = 8;

// A part of something longer, in any unit.
struct Scrolled {
  double first = 0;
  double shown = 0;
  double whole = 0;
};

// Draws nothing if all is shown. While it is dragged, returns what should come first.
std::optional<double> scrollbar(Ui& ui, const std::string& id, const Rect& track,
                                const Scrolled& part);

}  // namespace kmpviz
