#pragma once

#include <string>

#include "core/modes/compare/race.hpp"
#include "core/stage/narration.hpp"

namespace kmpviz {

std::string lane_name(const Algorithm& algorithm, const Options& options, const Words& words);
inline std::string lane_name(const Lane& lane, const Words& words) {
  return lane_name(*lane.run.algorithm, lane.run.options, words);
}

Narration narrate_tick(const Race& race, int tick, const Words& words);

}  // namespace kmpviz
