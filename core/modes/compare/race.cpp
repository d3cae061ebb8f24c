#include "core/modes/compare/race.hpp"

#include <algorithm>

#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

Run record_with(Problem problem, Algorithm algorithm, Progress& progress) {
  problem.options.algorithm = algorithm;
  try {
    return record_run(problem, progress);
  } catch (const InputError& error) {
    if (error.message().key != "error.too_many_steps") throw;
    throw InputError("error.race_too_long", error.message().args);
  }
}

}  // namespace

Lane::Lane(const Problem& problem, Algorithm algorithm, Progress& progress)
    : run(record_with(problem, algorithm, progress)) {
  constexpr int kSamples = 100;
  const int stride = (run.text.size() - 1) / kSamples + 1;
  int position = run.options.from;
  for (; position <= run.text.size(); position += stride) {
    const State state = first_arrival(run, position);
    if (state.i < position) break;
    curve.push_back({position, state.counts.comparisons});
  }
  curve.push_back({std::max(run.trace.last().i, curve.back().position), totals().comparisons});
}

int Lane::matches_by(int tick) const { return at(tick + 1).counts.matches; }

Race::Race(const Problem& given, Progress& progress)
    : problem(given),
      lanes{Lane(given, Algorithm::BruteForce, progress), Lane(given, Algorithm::Next, progress),
            Lane(given, Algorithm::Nextval, progress)} {}

int Race::last_tick() const {
  int most = 0;
  for (const Lane& lane : lanes) most = std::max(most, lane.totals().comparisons);
  return most + 1;
}

const Lane& Race::lane_of(Algorithm algorithm) const {
  if (algorithm == Algorithm::BruteForce) return lanes[0];
  return algorithm == Algorithm::Nextval ? lanes[2] : lanes[1];
}

}  // namespace kmpviz
