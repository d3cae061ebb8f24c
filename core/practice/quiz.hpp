// Which question comes next, and the running score.
#pragma once

#include <array>
#include <cstdint>

#include "core/practice/question.hpp"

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
  std::array<Tally, kAskNames.size()> score{};

  // The student's own pattern would be the answer to Construct.
  bool uses_own_input() const { return wants_own_input && activity != Activity::Construct; }

  void record(Ask ask, bool right);

  // A kind that was missed is likelier, until it has been answered rightly as often.
  Ask draw_kind(Algorithm algorithm) const;
  // The problem for the question, made from `own` or from the seed.
  Problem draw_problem(Ask ask, const Problem& own) const;

  bool operator==(const Quiz&) const = default;
};

}  // namespace kmpviz
