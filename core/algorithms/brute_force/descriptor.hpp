#pragma once

#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& brute_force();

}  // namespace kmpviz
