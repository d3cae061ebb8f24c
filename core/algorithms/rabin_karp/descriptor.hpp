#pragma once

#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& rabin_karp();

namespace rk {

// Each part is defined in the file of the same name.
const Picture& picture();
const Tables& tables();
const Quiz& quiz();

}  // namespace rk

}  // namespace kmpviz
