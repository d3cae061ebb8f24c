#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& sunday_algorithm();

}  // namespace kmpviz
