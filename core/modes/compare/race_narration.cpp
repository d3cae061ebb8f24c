#include "core/modes/compare/race_narration.hpp"

namespace kmpviz {
namespace {

std::string describe_lane(const Lane& lane, int tick, const State& now, const Words& words) {
  if (lane.is_over(tick)) {
    return words("race.lane_over",
                 {{"lane", lane_name(lane, words)}, {"count", now.counts.comparisons}});
  }
  const int base = lane.run.options.base;
  return words("race.lane_compares", {{"lane", lane_name(lane, words)},
                                      {"i", now.i + base},
                                      {"j", now.j + base},
                                      {"sign", is_equal(now.event) ? "=" : "≠"}});
}

Narration verdict(const Race& race, const Words& words) {
  const auto& [brute, kmp, nextval] = race.lanes;
  const int table = kmp.run.trace.totals(Phase::Table).comparisons;
  const int saved = brute.totals().comparisons - kmp.totals().comparisons;
  const Args args{{"bf", grouped(brute.totals().comparisons)},
                  {"kmp", grouped(kmp.totals().comparisons)},
                  {"nextval", grouped(nextval.totals().comparisons)},
                  {"table", grouped(table)},
                  {"saved", grouped(saved)},
                  {"gain", grouped(saved - table)}};
  const char* why = saved > table ? "race.gains" : "race.gains_too_little";
  return {words("race.totals", args), words(saved > 0 ? why : "race.gains_nothing", args)};
}

}  // namespace

std::string lane_name(const Lane& lane, const Words& words) {
  return words("lane." + kAlgorithmNames[lane.run.options.algorithm]);
}

Narration narrate_tick(const Race& race, int tick, const Words& words) {
  if (tick == 0) return {words("race.start"), words("race.start.why")};
  if (tick >= race.last_tick()) return verdict(race, words);
  const auto& [brute, kmp, nextval] = race.lanes;
  const int base = race.problem.options.base;
  const State forced = brute.at(tick);
  const int came_from = brute.at(tick - 1).i;
  const Args args{{"tick", grouped(tick)},
                  {"from", came_from + base},
                  {"to", forced.i + base},
                  {"bf", describe_lane(brute, tick, forced, words)},
                  {"kmp", describe_lane(kmp, tick, kmp.at(tick), words)},
                  {"nextval", describe_lane(nextval, tick, nextval.at(tick), words)}};
  const bool backs_up = !brute.is_over(tick) && forced.i < came_from;
  return {words(backs_up ? "race.backs_up" : "race.tick", args), words("race.lanes", args)};
}

}  // namespace kmpviz
