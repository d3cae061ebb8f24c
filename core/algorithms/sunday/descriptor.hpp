#pragma once

#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& sunday_algorithm();

}  // namespace kmpviz
