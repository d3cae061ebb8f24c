// Which question comes next, and the running score.
#pragma once

#include <array>
#include <cstdint>
#include <map>

#include "core/stage/algorithm.hpp"

namespace kmpviz {

enum class Activity : std::uint8_t { Predict, Table, Exam, Construct, Mixed };
inline constexpr Names<Activity> kActivityNames{{Activity::Predict, "predict"},
                                                {Activity::Table, "table"},
                                                {Activity::Exam, "exam"},
                                                {Activity::Construct, "construct"},
                                                {Activity::Mixed, "mixed"}};

struct Tally {
  int asked = 0;
  int right = 0;  // at the first try
  int owed = 0;   // misses that have not been made up for

  bool operator==(const Tally&) const = default;
};

struct Quiz {
  Activity activity = Activity::Predict;
  bool wants_own_input = false;
  int level = 1;
  int seed = 0;
  int serial = 0;  // of the question under this seed
  Ask last = Ask::Predict;
  std::map<Ask, Tally> score;  // of the kinds that have been asked

  // The student's own pattern would be the answer to Construct.
  bool uses_own_input() const { return wants_own_input && activity != Activity::Construct; }

  Tally tally(Ask ask) const { return score.contains(ask) ? score.at(ask) : Tally(); }
  void record(Ask ask, bool right);

  // A kind that was missed is likelier, until it has been answered rightly as often.
  // The activity must be one of the algorithm's.
  Ask draw_kind(const Algorithm& algorithm) const;
  // The problem for the question, made from `own` or from the seed.
  Problem draw_problem(const Problem& own) const;

  bool operator==(const Quiz&) const = default;
};

// Those that have a question for the algorithm. Predict, the first, always has.
std::vector<Activity> activities_for(const Algorithm& algorithm);

}  // namespace kmpviz
