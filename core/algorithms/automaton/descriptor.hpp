#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& kmp_automaton();

}  // namespace kmpviz
