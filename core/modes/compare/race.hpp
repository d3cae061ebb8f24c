// Several algorithms on one input and one clock. A tick is one comparison of the search.
#pragma once

#include <optional>
#include <vector>

#include <string_view>
#include "core/model/run.hpp"

namespace kmpviz {

struct Lane {
  // The comparisons made by the time i first stood at `position`.
  struct Sample {
    int position = 0;
    int comparisons = 0;
  };
  // Where a lane stands at a tick.
  struct Place {
    State now;  // at the tick's comparison; at the start for tick 0, and at the end once it is over
    bool is_over = false;
    std::optional<int> i_came_back_from;  // if this comparison opens a pass left of the last one
  };

  Lane(const Algorithm& algorithm, const Problem& problem, Progress& progress);

  const Counts& totals() const { return run.trace.totals(Phase::Search); }
  bool is_over(int tick) const { return tick > totals().comparisons; }
  State at(int tick) const {
    return is_over(tick) ? run.trace.last()
                         : run.trace.when(Phase::Search, &Counts::comparisons, tick);
  }
  Place place_at(int tick) const;
  // The matches that the comparisons up to `tick` have settled.
  int matches_by(int tick) const { return at(tick + 1).counts.matches; }

  Run run;
  std::vector<Sample> curve;
};

struct Race {
  // `lane` names the algorithm whose lane is chosen. If it is empty, that is the problem's.
  Race(const Problem& given, Progress& progress, std::string_view lane = {});

  // One more tick than the longest lane takes, at which all are over.
  int last_tick() const;

  Problem problem;
  std::vector<Lane> lanes;
  int chosen = 0;
};

// The options' lanes or else the book's, and one each for the problem's algorithm and for `lane` if
// none of those searches as it does.
std::vector<const Algorithm*> lanes_for(const Options& options, std::string_view lane = {});
// Throws InputError if that would leave too few lanes, or make too many.
Options with_lane_toggled(Options options, const Algorithm& toggled);

}  // namespace kmpviz
