#include "core/random.hpp"
#include "core/tests/generators.hpp"
#include "core/trace/queries.hpp"
#include "core/trace/recorder.hpp"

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

TEST(Trace, KeepsLongJumpsInFewBytes) {
  for (const std::string algorithm : {"bf", "nextval"}) {
    const auto run =
        run_of(repeated(repeated("a", 99) + "c", 400) + "ab", repeated("a", 100), {algorithm});
    const Counts& totals = run.trace.totals(Phase::Search);
    EXPECT_GT(run.trace.size(), 1 << 16);
    EXPECT_EQ(run.trace.last().counts, totals);
    EXPECT_EQ(run.trace.last().i, run.text.size());
    EXPECT_LT(run.trace.bytes(), 2U * run.trace.size());
    EXPECT_THAT(read_counts(run.trace, run.trace.last(), {599, 600}),
                ElementsAre(algorithm == "bf" ? 100 : 1));
  }
}

constexpr Site kStride{Kind::Advance, "advance"};

TEST(Trace, KeepsMoreKindsOfMoveThanAByteHasValues) {
  Random random(1);
  Recorder record(0, 1);
  std::vector<int> places{0};
  record.start_search(0, 0);
  for (int step = 0; step < 5000; step++) {
    places.push_back(places.back() + random.below(step % 1500 < 700 ? 3 : 100'000));
    record.move(kStride, places.back(), 0);
  }
  const Trace trace = std::move(record).finish();
  for (int step = 0; step < trace.size(); step++) ASSERT_EQ(trace.state_at(step).i, places[step]);
}

// The fault that `take` makes, in a search for three symbols that starts at i = j = 2.
template <class Take>
std::string fault_of(Take take) {
  Recorder record(10, 3);
  record.start_search(2, 2);
  try {
    take(record);
    std::move(record).finish();
  } catch (const std::logic_error& error) {
    return error.what();
  }
  return "(recorded)";
}

TEST(Recorder, RefusesAStepThatNoPictureCouldShow) {
  EXPECT_THAT(fault_of([](Recorder& r) { r.move(kStride, 1, 2); }), HasSubstr("to the left"));
  EXPECT_THAT(fault_of([](Recorder& r) { r.match(); }), HasSubstr("not compared whole"));
  EXPECT_THAT(fault_of([](Recorder& r) { r.start_table(0, 0); }), HasSubstr("out of turn"));
  EXPECT_THAT(fault_of([](Recorder& r) { r.write(kStride, 1); }), HasSubstr("out of place"));
  const auto comparing = [](bool equal, int i, int j) {
    return fault_of([&](Recorder& r) {
      r.compare(equal);
      r.move(kStride, i, j);
      r.compare(true);
    });
  };
  EXPECT_THAT(comparing(true, 3, 3), HasSubstr("outside"));
  EXPECT_THAT(comparing(true, 10, 2), HasSubstr("outside"));
  EXPECT_THAT(comparing(true, 0, 0), HasSubstr("not next to"));
  EXPECT_THAT(comparing(true, 2, 2), HasSubstr("not next to"));
  EXPECT_THAT(comparing(false, 1, 1), HasSubstr("follows a mismatch"));
  EXPECT_EQ(comparing(true, 1, 1), "(recorded)");
  EXPECT_THROW(Recorder(1, 1).end(), std::logic_error);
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
      if (state.is_mismatch() || state.site->counts_as_mismatch || state.is(kMatch))
        landmarks.push_back(state.step);
      if (state.phase == Phase::Table) continue;
      if (state.i > furthest) RC_ASSERT(first_arrival(trace, furthest = state.i) == state);
      if (!state.compares()) continue;
      if (state.step <= stop) reads[state.i]++;
      const Pass pass = pass_at(trace, state.counts.passes);
      RC_ASSERT(pass.shift == state.shift && pass.compared.contains(state.under_i()));
      RC_ASSERT(state.is_mismatch() == (state.under_i() == pass.failed));
    }
    RC_ASSERT(read_counts(trace, trace.state_at(stop), {0, run.text.size()}) == reads);
    const int half = run.text.size() / 2;
    RC_ASSERT(read_counts(trace, trace.state_at(stop), {half, run.text.size()}) ==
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
