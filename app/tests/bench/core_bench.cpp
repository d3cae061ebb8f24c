#include "app/render/fonts.hpp"
#include "app/tests/bench/bare_loops.hpp"
#include "app/tests/bench/ratios.hpp"
#include "core/algorithms/list.hpp"
#include "core/modes/mode.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {
namespace {

Problem dna_problem(int letters, const std::string& algorithm = "prefix") {
  return {Text(random_dna(letters)), Text(kProbe), {.algorithm = algorithm, .all = true}};
}

void recording_against_the_bare_loop(benchmark::State& state, const std::string& algorithm,
                                     double target) {
  const Problem problem = dna_problem(5'000'000, algorithm);
  report_ratio(
      state, target,
      [&] { return seconds_for([&] { benchmark::DoNotOptimize(record_run(problem)); }); },
      [&] { return seconds_for([&] { benchmark::DoNotOptimize(run_bare(problem)); }); });
}
BENCHMARK_CAPTURE(recording_against_the_bare_loop, prefix, "prefix", 3)->Iterations(15);
BENCHMARK_CAPTURE(recording_against_the_bare_loop, next, "next", 2)->Iterations(15);

void trace_bytes_against_steps(benchmark::State& state, const std::string& algorithm,
                               double target) {
  const Run run = record_run(dna_problem(5'000'000, algorithm));
  report_ratio(
      state, target, [&] { return static_cast<double>(run.trace.bytes()); },
      [&] { return static_cast<double>(run.trace.size()); });
}
BENCHMARK_CAPTURE(trace_bytes_against_steps, prefix, "prefix", 1.3)->Iterations(1);

void seeking_in_10m_symbols_against_10k(benchmark::State& state, const std::string& algorithm) {
  const Run large = record_run(dna_problem(10'000'000, algorithm));
  const Run small = record_run(dna_problem(10'000, algorithm));
  Random random(2);
  const auto seek = [&](const Trace& trace) {
    constexpr int kSeeks = 20'000;
    return seconds_for([&] {
             for (int k = 0; k < kSeeks; k++)
               benchmark::DoNotOptimize(trace.state_at(random.below(trace.size())));
           }) /
           kSeeks;
  };
  report_ratio(
      state, 3, [&] { return seek(large.trace); }, [&] { return seek(small.trace); });
}
BENCHMARK_CAPTURE(seeking_in_10m_symbols_against_10k, prefix, "prefix")->Iterations(15);

Frame any_step(const Replay& replay, Random& random) {
  return {.step = random.between(replay.timeline().sections.back().first, replay.last_step())};
}

Frame any_comparison(const Replay& replay, Random& random) {
  return {.step = random.below(replay.timeline().sections.back().first)};
}

Frame any_proof(const Replay& replay, Random& random) {
  const Trace& trace = replay.searched()->trace;
  const int jump = random.between(1, trace.totals(Phase::Search).jumps);
  return {.step = trace.when(Phase::Search, &Counts::jumps, jump).step, .why = true};
}

void frame_of_10m_symbols_against_100(benchmark::State& state, Mode mode,
                                      Frame (*pick)(const Replay&, Random&),
                                      const std::string& algorithm = "prefix") {
  const Fonts fonts;
  const Screen screen({1280, 720}, {.controls = true});
  const auto large = make_replay(dna_problem(10'000'000, algorithm), mode);
  const auto small = make_replay(dna_problem(100, algorithm), mode);
  Random random(3);
  const auto build = [&](const Replay& replay) {
    constexpr int kFrames = 300;
    std::vector<Frame> frames(kFrames);
    std::ranges::generate(frames, [&] { return pick(replay, random); });
    return seconds_for([&] {
             for (const Frame& frame : frames) {
               Pen pen(fonts, Words(Language::English));
               draw_replay(pen, screen, replay, frame);
               draw_timeline(pen, screen.transport, replay.timeline(), frame.step);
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

bool add_rivals() {
  for (const std::string name :
       {"automaton", "z", "bm", "bm-bad-character", "horspool", "sunday", "rabin-karp"}) {
    const auto add = [&](const std::string& measure, auto function, auto... args) {
      return benchmark::RegisterBenchmark(joined({name, measure}, "/").c_str(), function, args...);
    };
    add("recording", recording_against_the_bare_loop, name, 5.0)->Iterations(15);
    add("bytes", trace_bytes_against_steps, name, 2.0)->Iterations(1);
    add("seeking", seeking_in_10m_symbols_against_10k, name)->Iterations(15);
    add("frame", frame_of_10m_symbols_against_100, Mode::Steps, any_step, name)->Iterations(15);
  }
  return true;
}
[[maybe_unused]] const bool kHasRivals = add_rivals();

}  // namespace
}  // namespace kmpviz
