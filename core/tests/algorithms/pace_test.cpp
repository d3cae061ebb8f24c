#include <gtest/gtest.h>
#include "core/tests/support.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

std::vector<int> stops_by_definition(const Trace& trace, Pace pace) {
  std::vector<int> stops;
  for (const State& state : states_of(trace)) {
    const Kind kind = state.kind();
    const bool is_event = state.is_mismatch() || state.site->counts_as_mismatch ||
                          kind == Kind::Hash || kind == Kind::Jump || kind == Kind::Write ||
                          kind == Kind::Match;
    if (state.step == 0 || state.step == trace.last().step || pace == Pace::Statements ||
        (pace == Pace::Comparisons ? kind != Kind::Advance : is_event))
      stops.push_back(state.step);
  }
  return stops;
}

void check_stops(const Trace& trace, Pace pace) {
  const std::vector<int> stops = stops_by_definition(trace, pace);
  const auto stop = [&](std::ptrdiff_t number) {
    return stops[std::clamp<std::ptrdiff_t>(number, 0, std::ssize(stops) - 1)];
  };
  for (int step = 0; step < trace.size(); step++) {
    const auto until = std::ranges::upper_bound(stops, step) - stops.begin();
    const auto before = std::ranges::lower_bound(stops, step) - stops.begin();
    for (const int count : {0, 1, 7})
      ASSERT_EQ(stop_after(trace, step, count, pace), stop(until - 1 + count)) << step;
    for (const int count : {1, 7})
      ASSERT_EQ(stop_after(trace, step, -count, pace), stop(before - count)) << step;
  }
}

TEST(Paces, StopWhereTheirDefinitionsSay) {
  for (const std::string& algorithm : names_for_one_pattern()) {
    for (const Pace pace : kPaceNames.values()) {
      SCOPED_TRACE(algorithm + " " + kPaceNames[pace]);
      check_stops(run_of("xaabaabaafaabaaf", "aabaaf", {.algorithm = algorithm, .all = true}).trace,
                  pace);
      check_stops(run_of("ab", "", {algorithm}).trace, pace);
      check_stops(run_of("", "a", {algorithm}).trace, pace);
    }
  }
}

}  // namespace
}  // namespace kmpviz
