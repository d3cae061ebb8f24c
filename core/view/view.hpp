#pragma once

#include <optional>
#include <string>

#include "core/modes/mode.hpp"

namespace kmpviz {

// A problem, the mode that shows it, and a step. A link holds one, and so can a lesson's page.
struct View {
  Problem problem;
  Mode mode = Mode::Steps;
  int step = 0;
  bool passes = false;  // in a mode with lanes, the figure of all passes has the lanes' place
  std::string lane;  // the algorithm whose passes and marks are shown; empty for the problem's own
  std::optional<TablesCell> selected;
  Pace pace = Pace::Statements;
  std::optional<bool> why;  // none follows the reader's switch

  bool operator==(const View&) const = default;
};

}  // namespace kmpviz
