#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& z_algorithm();

}  // namespace kmpviz
