#pragma once

#include "core/algorithms/automaton/automaton.hpp"
#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& kmp_automaton();

namespace automaton {

// The write step, counted from 0, that gives an entry its last value.
inline int write_of_transition(const Dfa& dfa, int row, int state) {
  constexpr int kWritesAColumn = 3;
  return state == 0 ? 0 : kWritesAColumn * (state - 1) + (dfa.at(row, state) > state ? 2 : 1);
}

// The values for the sentences about a step of the building, and about a symbol that is read.
Args building_values(const Moment& moment);
Args reading_values(const Moment& moment);

// Each part is defined in the file of the same name.
const Picture& picture();
const Tables& tables();
const Quiz& quiz();

}  // namespace automaton

}  // namespace kmpviz
