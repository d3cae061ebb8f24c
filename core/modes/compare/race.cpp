#include "core/modes/compare/race.hpp"

#include <algorithm>

#include "core/algorithms/list.hpp"
#include "core/trace/queries.hpp"
#include "core/trace/recorder.hpp"

namespace kmpviz {
namespace {

Run record_lane(const Algorithm& algorithm, const Problem& problem, Progress& progress) {
  try {
    return record_run(algorithm, problem, progress);
  } catch (const TooManySteps& error) {
    Args args = error.message().args;
    args.emplace_back("algorithm", algorithm.name());
    throw InputError("error.race_too_long", args);
  }
}

bool search_alike(const Algorithm& one, const Algorithm& other) {
  return one.traits.searches_as == other.traits.searches_as;
}

const Algorithm& watched(const Options& options, std::string_view lane) {
  return lane.empty() ? algorithm_of(options) : algorithm_named(lane);
}

}  // namespace

Lane::Lane(const Algorithm& algorithm, const Problem& problem, Progress& progress)
    : run(record_lane(algorithm, problem, progress)) {
  constexpr int kSamples = 100;
  const int stride = (run.text.size() - 1) / kSamples + 1;
  const int furthest = std::min(run.trace.last().furthest(), run.text.size());
  for (int position = run.options.from; position <= furthest; position += stride) {
    curve.push_back({position, first_arrival(run.trace, position).counts.comparisons});
  }
  curve.push_back({furthest, totals().comparisons});
}

Lane::Place Lane::place_at(int tick) const {
  if (tick == 0 || is_over(tick)) return {at(tick), is_over(tick)};
  const State before = at(tick - 1);
  State now = before;
  while (now.counts.comparisons < tick) run.trace.advance(now);
  const bool came_back = now.counts.passes > before.counts.passes && now.i < before.i;
  return {now, false, came_back ? std::optional(before.i) : std::nullopt};
}

std::vector<const Algorithm*> lanes_for(const Options& options, std::string_view lane) {
  std::vector<const Algorithm*> lanes;
  for (const std::string& name :
       options.lanes.empty() ? book_named(options.book).lanes : options.lanes)
    lanes.push_back(&algorithm_named(name));
  for (const Algorithm* wanted : {&algorithm_of(options), &watched(options, lane)}) {
    const auto is_alike = [&](const Algorithm* each) { return search_alike(*each, *wanted); };
    if (!wanted->traits.slides() || std::ranges::any_of(lanes, is_alike)) continue;
    if (std::ssize(lanes) == kMostLanes) lanes.pop_back();
    lanes.push_back(wanted);
  }
  return lanes;
}

Options with_lane_toggled(Options options, const Algorithm& toggled) {
  const std::vector<const Algorithm*> shown = lanes_for(options);
  const bool was_shown = std::ranges::count(shown, &toggled) > 0;
  options.lanes.clear();
  for (const Algorithm* each : algorithms()) {
    if (each == &toggled ? !was_shown : std::ranges::count(shown, each) > 0)
      options.lanes.push_back(each->name());
  }
  if (!are_lanes(options.lanes))
    throw InputError(was_shown ? "error.too_few_lanes" : "error.too_many_lanes");
  if (!was_shown) options.algorithm = toggled.name();
  if (options.has_many_patterns() || (was_shown && search_alike(toggled, algorithm_of(options))))
    options.algorithm = options.lanes.back();
  return options;
}

Race::Race(const Problem& given, Progress& progress, std::string_view lane) : problem(given) {
  for (const Algorithm* algorithm : lanes_for(given.options, lane)) {
    const Algorithm& wanted = watched(given.options, lane);
    const bool has_its_own = !lanes.empty() && lanes[chosen].run.algorithm == &wanted;
    if (search_alike(*algorithm, wanted) && !has_its_own) chosen = static_cast<int>(lanes.size());
    lanes.emplace_back(*algorithm, given, progress);
  }
}

int Race::last_tick() const {
  int most = 0;
  for (const Lane& lane : lanes) most = std::max(most, lane.totals().comparisons);
  return most + 1;
}

}  // namespace kmpviz
