// The automaton as a state diagram over its table, with a column for each state.
#pragma once

#include <functional>
#include <optional>

#include "core/algorithms/automaton/automaton.hpp"
#include "core/model/run.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/cells.hpp"

namespace kmpviz::automaton {

inline constexpr double kNarrowestState = 50;
inline constexpr double kSymbolHeading = 34;  // room for no more than the symbol of a row

struct Transition {
  int state = 0;
  int row = 0;
};

// What a step shows of it.
struct Shown {
  const Run& run;
  int current = 0;
  std::optional<int> restart;  // a state to mark as X
  std::optional<Transition> taken;
  int built = 0;              // columns
  bool ends_in_copy = false;  // the last of them is still as it was copied
  // The states from 1 up to this have a failure link, in place of their edges back.
  std::optional<int> linked;
  bool lights_column = false;

  const Dfa& dfa() const { return run.built<Dfa>(); }
  int entry(int row, int state) const {
    return dfa().at(row, ends_in_copy && state == built - 1 ? dfa().restart[state] : state);
  }
};

// `rect` is as wide as the stage.
Columns state_columns(Rect rect, const Shown& shown, const Frame& frame, double heading_width,
                      std::optional<double> pan = std::nullopt);
void draw_diagram(Pen& pen, const Rect& rect, const Columns& columns, const Shown& shown);
bool shows_all_rows(const Shown& shown);
double table_height(const Shown& shown);
// A click on a cell leads to target_of(row, state), unless that is empty.
void draw_transitions(Pen& pen, Rect rect, const Columns& columns, const Shown& shown,
                      const std::function<int(int, int)>& target_of);

}  // namespace kmpviz::automaton
