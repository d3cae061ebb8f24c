#include "core/tests/generators.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

TEST(Trace, SeekingGivesTheSameStateAsStepping) {
  EXPECT_TRUE(rc::check([] {
    const auto run = any_case(400).run();
    const auto states = states_of(run.trace);
    for (std::size_t k = *rc::gen::inRange(0, 7); k < states.size(); k += 7)
      RC_ASSERT(run.trace.state_at(k) == states[k]);
    RC_ASSERT(states.back() == run.trace.last());
  }));
}

TEST(Trace, KeepsLongJumpsAcrossChunks) {
  for (const Algorithm algorithm : {Algorithm::BruteForce, Algorithm::Nextval}) {
    const auto run =
        run_of(repeated(repeated("a", 99) + "c", 400) + "ab", repeated("a", 100), {algorithm});
    const Counts& totals = run.trace.totals(Phase::Search);
    EXPECT_GT(run.trace.size(), 1 << 16);
    EXPECT_EQ(run.trace.last().counts, totals);
    EXPECT_EQ(run.trace.last().i, run.text.size());
    EXPECT_LT(run.trace.bytes(), 2U * run.trace.size());
    EXPECT_THAT(read_counts(run.trace, run.trace.last(), 599, 600, run.pattern.size()),
                ElementsAre(algorithm == Algorithm::BruteForce ? 100 : 1));
  }
}

TEST(Trace, QueriesAgreeWithAPlainReplay) {
  EXPECT_TRUE(rc::check([] {
    const auto run = any_case(200).run();
    const Trace& trace = run.trace;
    const int stop = *rc::gen::inRange(trace.search_start(), trace.size());
    std::vector<int> reads(run.text.size());
    std::vector<int> landmarks{0};
    int furthest = -1;
    for (const State& state : states_of(trace)) {
      if (is_mismatch(state.event) || state.event == Event::Match) landmarks.push_back(state.step);
      if (state.phase == Phase::Table) continue;
      if (state.i > furthest) RC_ASSERT(first_arrival(run, furthest = state.i) == state);
      if (state.kind() != Kind::Compare) continue;
      if (state.step <= stop) reads[state.i]++;
      const Pass pass = pass_at(trace, state.counts.passes);
      RC_ASSERT(pass.shift == state.shift() && pass.first_j <= state.j && state.j <= pass.last_j);
      RC_ASSERT(is_mismatch(state.event) ==
                (state.j == pass.last_j && pass.outcome == Pass::Outcome::Mismatch));
    }
    RC_ASSERT(read_counts(trace, trace.state_at(stop), 0, run.text.size(), run.pattern.size()) ==
              reads);
    const int half = run.text.size() / 2;
    RC_ASSERT(read_counts(trace, trace.state_at(stop), half, run.text.size(), run.pattern.size()) ==
              std::vector(reads.begin() + half, reads.end()));
    const auto after = std::ranges::upper_bound(landmarks, stop);
    RC_ASSERT(next_key_step(trace, stop, 1) ==
              (after == landmarks.end() ? trace.last().step : *after));
    if (stop > 0)
      RC_ASSERT(next_key_step(trace, stop, -1) == *(std::ranges::lower_bound(landmarks, stop) - 1));
    RC_ASSERT(spaced_matches(trace, 0, run.text.size(), 1000) == match_positions(trace));
  }));
}

}  // namespace
}  // namespace kmpviz
