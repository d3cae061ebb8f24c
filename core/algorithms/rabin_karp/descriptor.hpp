#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& rabin_karp();

}  // namespace kmpviz
