#include "app/platform/fonts.hpp"
#include "app/tests/bench/ratios.hpp"
#include "core/algorithms/kmp/forms/next.hpp"
#include "core/algorithms/kmp/forms/prefix.hpp"
#include "core/algorithms/list.hpp"
#include "core/modes/make_replay.hpp"
#include "core/modes/screen.hpp"

namespace kmpviz {
namespace {

// The algorithms compile to their bare loops with this. It counts matches so that they must run.
struct NoRecorder {
  void start_table(int /*i*/, int /*j*/) {}
  void start_search(int /*i*/, int /*j*/) {}
  static bool compare(bool equal) { return equal; }
  void step(const Site& /*site*/) {}
  void move(const Site& /*site*/, int /*i*/, int /*j*/, int /*shift*/ = 0) {}
  void write(const Site& /*site*/, int /*value*/) {}
  void match() { matches++; }
  void end_found() {}
  void end(const Site& /*site*/ = kEnd) {}

  int matches = 0;
};

Problem dna_problem(int letters, const std::string& algorithm = "prefix") {
  return {Text(random_dna(letters)), Text(kProbe), {.algorithm = algorithm, .all = true}};
}

void recording_against_the_bare_loop(benchmark::State& state, const std::string& algorithm) {
  const Problem problem = dna_problem(5'000'000, algorithm);
  const auto bare = [&] {
    const Symbols s = problem.text.symbols();
    const Symbols p = problem.pattern.symbols();
    NoRecorder nobody;
    if (algorithm == "prefix") {
      kmp::search_with_prefix(s, p, kmp::build_prefix(p, problem.options, nobody), problem.options,
                              nobody);
    } else {
      kmp::search_with_next(s, p, kmp::build_next(p, problem.options, nobody), problem.options,
                            nobody);
    }
    benchmark::DoNotOptimize(nobody.matches);
  };
  report_ratio(
      state, algorithm == "prefix" ? 3 : 2,
      [&] { return seconds_for([&] { benchmark::DoNotOptimize(record_run(problem)); }); },
      [&] { return seconds_for(bare); });
}
BENCHMARK_CAPTURE(recording_against_the_bare_loop, prefix, "prefix")->Iterations(15);
BENCHMARK_CAPTURE(recording_against_the_bare_loop, next, "next")->Iterations(15);

void trace_bytes_against_steps(benchmark::State& state) {
  const Run run = record_run(dna_problem(5'000'000));
  report_ratio(
      state, 1.3, [&] { return static_cast<double>(run.trace.bytes()); },
      [&] { return static_cast<double>(run.trace.size()); });
}
BENCHMARK(trace_bytes_against_steps)->Iterations(1);

void seeking_in_10m_steps_against_10k(benchmark::State& state) {
  const Run large = record_run(dna_problem(4'000'000));
  const Run small = record_run(dna_problem(4'000));
  Random random(2);
  const auto seek = [&](const Trace& trace, int steps) {
    constexpr int kSeeks = 20'000;
    if (trace.size() < steps) state.SkipWithError("the trace is too short");
    return seconds_for([&] {
             for (int k = 0; k < kSeeks; k++)
               benchmark::DoNotOptimize(trace.state_at(random.below(steps)));
           }) /
           kSeeks;
  };
  report_ratio(
      state, 3, [&] { return seek(large.trace, 10'000'000); },
      [&] { return seek(small.trace, 10'000); });
}
BENCHMARK(seeking_in_10m_steps_against_10k)->Iterations(15);

View any_step(const Replay& replay, Random& random) {
  return {.step = random.between(replay.timeline().sections.back().first, replay.last_step())};
}

View any_comparison(const Replay& replay, Random& random) {
  return {.step = random.below(replay.timeline().sections.back().first)};
}

View any_proof(const Replay& replay, Random& random) {
  const Trace& trace = replay.searched()->trace;
  const int jump = random.between(1, trace.totals(Phase::Search).jumps);
  return {.step = trace.when(Phase::Search, &Counts::jumps, jump).step, .why = true};
}

void frame_of_10m_symbols_against_100(benchmark::State& state, Mode mode,
                                      View (*pick)(const Replay&, Random&)) {
  const Fonts fonts;
  const Screen screen({1280, 720}, {.controls = true});
  const auto large = make_replay(dna_problem(10'000'000), mode);
  const auto small = make_replay(dna_problem(100), mode);
  Random random(3);
  const auto build = [&](const Replay& replay) {
    constexpr int kFrames = 300;
    std::vector<View> views(kFrames);
    std::ranges::generate(views, [&] { return pick(replay, random); });
    return seconds_for([&] {
             for (const View& view : views) {
               Pen pen(fonts, Words(Language::English));
               draw_replay(pen, screen, replay, view);
               draw_timeline(pen, screen.transport, replay.timeline(), view.step);
               benchmark::DoNotOptimize(pen.scene);
             }
           }) /
           kFrames;
  };
  report_ratio(
      state, 1.3, [&] { return build(*large); }, [&] { return build(*small); });
}
BENCHMARK_CAPTURE(frame_of_10m_symbols_against_100, steps, Mode::Steps, any_step)->Iterations(15);
BENCHMARK_CAPTURE(frame_of_10m_symbols_against_100, why, Mode::Steps, any_proof)->Iterations(15);
BENCHMARK_CAPTURE(frame_of_10m_symbols_against_100, linear, Mode::Linear, any_comparison)
    ->Iterations(15);
BENCHMARK_CAPTURE(frame_of_10m_symbols_against_100, compare, Mode::Compare, any_step)
    ->Iterations(15);

}  // namespace
}  // namespace kmpviz
