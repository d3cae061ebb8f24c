#pragma once

#include <string>

#include "core/model/narration.hpp"
#include "core/model/titles.hpp"
#include "core/modes/compare/race.hpp"

namespace kmpviz {

inline std::string lane_name(const Lane& lane, const Words& words) {
  return lane_title(*lane.run.algorithm, lane.run.options, words);
}

Narration narrate_tick(const Race& race, int tick, const Words& words);

}  // namespace kmpviz
