#include "core/modes/compare/race_narration.hpp"

#include <algorithm>

#include "core/model/algorithm.hpp"

namespace kmpviz {
namespace {

std::string describe_lane(const Lane& lane, const Lane::Place& place, const Words& words) {
  const State& now = place.now;
  if (place.is_over)
    return words("race.lane_over",
                 {{"lane", lane_name(lane, words)}, {"count", now.counts.comparisons}});
  const int base = lane.run.options.base;
  return words("race.lane_compares", {{"lane", lane_name(lane, words)},
                                      {"i", now.i + base},
                                      {"k", now.under_i() + base},
                                      {"sign", now.site->equal ? "=" : "≠"}});
}

// The work that a lane does beside comparing, if the catalogue names any.
std::string uncounted_work(const Race& race, const Words& words) {
  std::string said;
  for (const Lane& lane : race.lanes) {
    const std::string key = "uncounted." + lane.run.algorithm->name();
    if (Words::has(key))
      said = words.joined(said, words(key, {{"jumps", grouped(lane.totals().jumps)}}));
  }
  return said;
}

// Among lanes of the user's choice, none is the one to beat.
std::string name_the_fewest(const Race& race, const Words& words) {
  const auto comparisons = [](const Lane& lane) { return lane.totals().comparisons; };
  const int fewest = comparisons(*std::ranges::min_element(race.lanes, {}, comparisons));
  std::string names;
  for (const Lane& lane : race.lanes) {
    if (comparisons(lane) == fewest)
      names += (names.empty() ? "" : words("race.comma")) + lane_name(lane, words);
  }
  return words("race.fewest", {{"lanes", names}});
}

// The chosen lane against the first, or if the first is chosen, the second against it.
Narration verdict(const Race& race, const Words& words) {
  std::string counts;
  for (const Lane& lane : race.lanes) {
    counts += (counts.empty() ? "" : words("race.comma")) +
              words("race.lane_total", {{"lane", lane_name(lane, words)},
                                        {"count", grouped(lane.totals().comparisons)}});
  }
  if (!race.problem.options.lanes.empty())
    return {words("race.totals", {{"counts", counts}}), name_the_fewest(race, words)};
  const Lane& rival = race.lanes.at(std::max(race.chosen, 1));
  const int table = rival.run.trace.totals(Phase::Table).comparisons;
  const int saved = race.lanes.front().totals().comparisons - rival.totals().comparisons;
  const int bound = rival.run.algorithm->traits.comparisons_a_symbol;
  const Args args{
      {"counts", counts},        {"lane", lane_name(rival, words)}, {"table", grouped(table)},
      {"saved", grouped(saved)}, {"gain", grouped(saved - table)},  {"bound", bound}};

  const char* why = saved > table ? "race.gains" : "race.gains_too_little";
  if (table == 0) why = "race.gains_freely";
  if (saved > 0) return {words("race.totals", args), words(why, args)};
  return {words("race.totals", args), words.joined(words("race.gains_nothing", args),
                                                   bound > 0 ? words("race.bound", args) : "")};
}

}  // namespace

Narration narrate_tick(const Race& race, int tick, const Words& words) {
  if (tick == 0) return {words("race.start"), words("race.start.why")};
  if (tick >= race.last_tick()) {
    const Narration said = verdict(race, words);
    return {said.what, words.joined(said.why, uncounted_work(race, words))};
  }
  const int base = race.problem.options.base;
  Narration said{words("race.tick", {{"tick", grouped(tick)}})};
  for (const Lane& lane : race.lanes) {
    const Lane::Place place = lane.place_at(tick);
    said.why += describe_lane(lane, place, words) +
                words(&lane == &race.lanes.back() ? "race.stop" : "race.semicolon");
    if (!place.i_came_back_from) continue;
    said.what =
        words.joined(said.what, words("race.backs_up", {{"lane", lane_name(lane, words)},
                                                        {"from", *place.i_came_back_from + base},
                                                        {"to", place.now.i + base}}));
  }
  return said;
}

}  // namespace kmpviz
