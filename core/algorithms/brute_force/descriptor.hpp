#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& brute_force();

}  // namespace kmpviz
