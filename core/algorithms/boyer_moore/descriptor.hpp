#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& boyer_moore();
const Algorithm& boyer_moore_bad_character();

}  // namespace kmpviz
