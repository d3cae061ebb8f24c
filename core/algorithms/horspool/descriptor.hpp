#pragma once

#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& horspool_algorithm();

}  // namespace kmpviz
