#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& kmp_prefix();
const Algorithm& kmp_next();
const Algorithm& kmp_nextval();

}  // namespace kmpviz
