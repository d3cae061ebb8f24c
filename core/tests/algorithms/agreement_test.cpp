#include "core/algorithms/kmp/tables/by_hand.hpp"
#include "core/algorithms/kmp/tables/conventions.hpp"
#include "core/modes/compare/race.hpp"
#include "core/tests/generators.hpp"
#include "core/tests/oracle.hpp"
#include "core/trace/queries.hpp"

#include <regex>

namespace kmpviz {
namespace {

bool agrees_with_oracle(const Run& run, const std::string& text, const std::string& pattern) {
  const oracle::Search expected = oracle::search(text, pattern, run.options);
  std::vector<std::pair<int, int>> compared;
  for (const State& state : states_of(run.trace)) {
    if (state.phase == Phase::Search && state.kind() == Kind::Compare)
      compared.emplace_back(state.i, state.j + oracle::lag(run.options));
  }
  const Counts& totals = run.trace.totals(Phase::Search);
  return compared == expected.compared && totals.comparisons == std::ssize(compared) &&
         totals.passes == expected.passes &&
         match_positions(run.trace) == oracle::matches(text, pattern, run.options) &&
         std::ranges::equal(run.trace.table(), oracle::table(pattern, run.options));
}

class EveryShortInput : public testing::TestWithParam<std::string> {};

TEST_P(EveryShortInput, AgreesWithTheOracle) {
#ifdef KMPVIZ_SANITIZED
  const auto patterns = binary_strings(4);
  const auto texts = binary_strings(6);
#else
  const auto patterns = binary_strings(7);
  const auto texts = binary_strings(10);
#endif
  for (const std::string& text : texts) {
    for (const std::string& pattern : patterns) {
      for (const bool all : {false, true}) {
        ASSERT_TRUE(agrees_with_oracle(run_of(text, pattern, {.algorithm = GetParam(), .all = all}),
                                       text, pattern))
            << pattern << " in " << text << (all ? ", all" : "");
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Algorithms, EveryShortInput, testing::ValuesIn(oracle::kAlgorithms),
                         [](const auto& named) {
                           return std::regex_replace(named.param, std::regex("-"), "_");
                         });

TEST(Algorithms, AgreeWithTheOracleUnderEveryOption) {
  EXPECT_TRUE(rc::check([] {
    const Case drawn = any_case();
    RC_PRE(oracle::knows(drawn.options));
    RC_ASSERT(agrees_with_oracle(drawn.run(), drawn.text, drawn.pattern));
  }));
}

TEST(Algorithms, KmpMakesAtMost2nComparisonsAndNeverMovesIBack) {
  EXPECT_TRUE(rc::check([] {
    const Case drawn = any_case(300);
    RC_PRE(algorithm_of(drawn.options).traits.landing == Algorithm::Landing::J);
    const auto run = drawn.run();
    RC_ASSERT(run.trace.totals(Phase::Search).comparisons <= 2 * run.text.size());
    const auto states = states_of(run.trace);
    RC_ASSERT(std::ranges::is_sorted(states.begin() + run.trace.search_start(), states.end(), {},
                                     &State::i));
  }));
}

TEST(Algorithms, AllFindExactlyTheMatches) {
  EXPECT_TRUE(rc::check([] {
    const Case drawn = any_case();
    RC_ASSERT(match_positions(drawn.run().trace) ==
              oracle::matches(drawn.text, drawn.pattern, drawn.options));
  }));
}

TEST(Algorithms, AllShowOnlyWhatIsTrue) {
  EXPECT_TRUE(rc::check([] {
    const auto run = any_case().run();
    for (const State& state : states_of(run.trace)) {
      const Text& above = run.subject(state.phase);
      RC_ASSERT(above.slice(state.shift + state.matched.begin, state.shift + state.matched.end) ==
                run.pattern.slice(state.matched.begin, state.matched.end));
      if (state.kind() != Kind::Compare) continue;
      RC_ASSERT(state.under_i() == state.j + run.algorithm->traits.j_lag);
      RC_ASSERT(state.site->equal == (above.at(state.i) == run.pattern.at(state.under_i())));
    }
  }));
}

TEST(Algorithms, CountSymbolsAndNotBytes) {
  const auto run = run_of("在上海自来水来自海上", "上海自来水来自海上");
  EXPECT_THAT(run.trace.table(), ElementsAre(0, 0, 0, 0, 0, 0, 0, 0, 1));
  EXPECT_THAT(match_positions(run.trace), ElementsAre(1));
}

TEST(Algorithms, RefuseAStartBeyondTheText) {
  EXPECT_THAT(refusal_of([] { run_of("ab", "a", {.from = 3}); }), HasSubstr("--from 3"));
}

TEST(Algorithms, StopWhenCancelled) {
  Progress progress;
  progress.cancel();
  EXPECT_THROW(record_run({Text("ab"), Text("a")}, progress), Cancelled);
}

TEST(Conventions, OfTheClassicPattern) {
  const Conventions tables(Text("aabaaf"), {});
  EXPECT_THAT(tables.shown(Convention::Prefix, 1), ElementsAre(0, 1, 0, 1, 2, 0));
  EXPECT_THAT(tables.shown(Convention::PrefixMinusOne, 0), ElementsAre(-1, 0, -1, 0, 1, -1));
  EXPECT_THAT(tables.shown(Convention::Next, 1), ElementsAre(0, 1, 2, 1, 2, 3));
  EXPECT_THAT(tables.shown(Convention::Nextval, 0), ElementsAre(-1, -1, 1, -1, -1, 2));
  EXPECT_THAT(tables.shown(Convention::NextSlide, 1), ElementsAre(1, 1, 1, 3, 3, 3));
  EXPECT_EQ(Conventions(Text("abcabca"), {}).period(), 3);
}

TEST(ByHand, CountsWhatTheSlowWayReallyCompares) {
  for (const std::string& p : binary_strings(8)) {
    int compared = 0;
    for (int length = 1; length <= std::ssize(p); length++) {
      for (int border = length - 1; border > 0; border--) {
        int k = 0;
        while (k < border && (compared++, p[k] == p[length - border + k])) k++;
        if (k == border) break;
      }
    }
    ASSERT_EQ(comparisons_by_hand(Text(p).symbols(), oracle::table(p, {})), compared) << p;
  }
}

TEST(Race, OfTheWorstCaseIs72Against38) {
  const Race race({Text(repeated("0", 20) + "1"), Text("0001")}, Progress::unwatched());
  EXPECT_EQ(race.lanes[0].totals().comparisons, 72);
  EXPECT_EQ(race.lanes[1].totals().comparisons, 38);
  EXPECT_EQ(race.last_tick(), 73);
  EXPECT_EQ(race.lanes[1].matches_by(37), 0);
  EXPECT_EQ(race.lanes[1].matches_by(38), 1);
  for (const auto [position, comparisons] : race.lanes[1].curve)
    EXPECT_LE(comparisons, 2 * position);
}

}  // namespace
}  // namespace kmpviz
