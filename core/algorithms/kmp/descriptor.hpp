#pragma once

#include "core/stage/algorithm.hpp"

namespace kmpviz {

const Algorithm& kmp_prefix();
const Algorithm& kmp_next();
const Algorithm& kmp_nextval();
const Algorithm& kmp_minus_one();
const Algorithm& kmp_three_branch();

}  // namespace kmpviz
