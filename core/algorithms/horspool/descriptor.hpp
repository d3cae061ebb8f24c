#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& horspool_algorithm();

}  // namespace kmpviz
