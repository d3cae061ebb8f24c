#pragma once

#include "core/algorithms/automaton/automaton.hpp"
#include "core/stage/stage.hpp"

namespace kmpviz::automaton {

// The write step, counted from 0, that gives an entry its last value.
inline int write_of_transition(const Dfa& dfa, int row, int state) {
  constexpr int kWritesAColumn = 3;
  return state == 0 ? 0 : kWritesAColumn * (state - 1) + (dfa.at(row, state) > state ? 2 : 1);
}

// The text with the state after each symbol, the diagram, and the table.
void draw_running(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                  std::span<const int> matches);

}  // namespace kmpviz::automaton
