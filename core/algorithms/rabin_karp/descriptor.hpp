#pragma once

#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& rabin_karp();

namespace rk {

// Where each starts, in the run's base.
std::vector<int> spurious_hits(const Run& run);

// Each part is defined in the file of the same name.
const Picture& picture();
const Tables& tables();
const Quiz& quiz();

}  // namespace rk

}  // namespace kmpviz
