#include "core/stage/run.hpp"

#include "core/algorithms/brute_force/brute_force.hpp"
#include "core/algorithms/kmp/next.hpp"
#include "core/algorithms/kmp/nextval.hpp"
#include "core/algorithms/kmp/prefix.hpp"
#include "core/trace/recorder.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::vector<int> build_table(Symbols p, Algorithm algorithm, bool all, Recorder& recorder) {
  switch (algorithm) {
    case Algorithm::Prefix: return build_prefix(p, recorder);
    case Algorithm::Next: return build_next(p, all, recorder);
    case Algorithm::Nextval: return build_nextval(p, all, recorder);
    case Algorithm::BruteForce: break;
  }
  return {};
}

void run_both_phases(Symbols s, Symbols p, Options options, Recorder& recorder) {
  if (p.empty()) {
    recorder.start_search(options.from, 0);
    recorder.match();
    return recorder.end_found();
  }
  const std::vector<int> table = build_table(p, options.algorithm, options.all, recorder);
  switch (options.algorithm) {
    case Algorithm::BruteForce: return search_by_brute_force(s, p, options, recorder);
    case Algorithm::Prefix: return search_with_prefix(s, p, table, options, recorder);
    case Algorithm::Next:
    case Algorithm::Nextval: return search_with_next(s, p, table, options, recorder);
  }
}

}  // namespace

Run record_run(const Problem& problem, Progress& progress) {
  const auto& [text, pattern, options] = problem;
  if (options.from < 0 || options.from > text.size()) {
    throw InputError("error.from_outside",
                     {{"from", options.from + options.base}, {"n", text.size()}});
  }
  Recorder recorder(text.size(), progress);
  run_both_phases(text.symbols(), pattern.comparable_with(text), options, recorder);
  return {problem, std::move(recorder).finish()};
}

State first_arrival(const Run& run, int position) {
  const Trace& trace = run.trace;
  if (run.options.algorithm != Algorithm::BruteForce) {
    return trace.first_state(Phase::Search,
                             [&](const State& state) { return state.i >= position; });
  }
  // Here i goes back and forth, but is never further from the alignment than j_bound.
  State state = trace.first_state(Phase::Search, [&](const State& candidate) {
    return candidate.shift() >= position - trace.j_bound();
  });
  while (state.i < position && state.step < trace.last().step) trace.advance(state);
  return state;
}

Trace record_table(const Text& pattern, Algorithm algorithm, bool all) {
  Recorder recorder;
  build_table(pattern.symbols(), algorithm, all, recorder);
  return std::move(recorder).finish();
}

}  // namespace kmpviz
