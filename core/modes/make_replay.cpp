#include "core/modes/make_replay.hpp"

#include "core/algorithms/list.hpp"
#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/steps/steps_replay.hpp"

namespace kmpviz {

std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode, Progress& progress,
                                          std::string_view lane) {
  if (mode == Mode::Compare) return std::make_shared<CompareReplay>(problem, progress, lane);
  if (mode != Mode::Tables) return std::make_shared<StepsReplay>(record_run(problem, progress));
  if (auto own = algorithm_of(problem.options).explain_tables(problem)) return own;
  Problem usual = problem;
  usual.options.algorithm = usual_algorithm(problem.options).name();
  return algorithm_of(usual.options).explain_tables(usual);
}

}  // namespace kmpviz
