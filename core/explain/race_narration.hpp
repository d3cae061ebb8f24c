#pragma once

#include <string>

#include "core/algorithms/race.hpp"
#include "core/explain/narration.hpp"

namespace kmpviz {

std::string lane_name(const Lane& lane, const Words& words);
Narration narrate_tick(const Race& race, int tick, const Words& words);

}  // namespace kmpviz
