// Brute force, KMP and nextval on one input and one clock. A tick is one comparison of the search.
#pragma once

#include <array>
#include <vector>

#include "core/stage/run.hpp"

namespace kmpviz {

struct Lane {
  // The comparisons made by the time i first stood at `position`.
  struct Sample {
    int position = 0;
    int comparisons = 0;
  };

  Lane(const Problem& problem, Algorithm algorithm, Progress& progress);

  const Counts& totals() const { return run.trace.totals(Phase::Search); }
  bool is_over(int tick) const { return tick > totals().comparisons; }

  // At the tick's comparison; at the start for tick 0, and at the end once the lane is over.
  State at(int tick) const { return run.trace.when(Phase::Search, &Counts::comparisons, tick); }
  // The matches that the comparisons up to `tick` have settled.
  int matches_by(int tick) const;

  Run run;
  std::vector<Sample> curve;
};

struct Race {
  Race(const Problem& given, Progress& progress);

  // One more tick than the longest lane takes, at which all are over.
  int last_tick() const;
  // The prefix form makes the same comparisons as next, so the two share a lane.
  const Lane& lane_of(Algorithm algorithm) const;

  Problem problem;
  std::array<Lane, 3> lanes;
};

}  // namespace kmpviz
