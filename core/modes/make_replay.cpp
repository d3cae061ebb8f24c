#include "core/modes/make_replay.hpp"

#include "core/algorithms/list.hpp"
#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/steps/steps_replay.hpp"

namespace kmpviz {
namespace {

std::shared_ptr<const Replay> explain(const Problem& problem, Mode mode, Progress& progress) {
  const Algorithm& algorithm = algorithm_of(problem.options);
  if (mode == Mode::Tables) return algorithm.explain_tables(problem);
  if (mode == Mode::Borders) return algorithm.explain_borders(problem);
  return algorithm.explain_cost(problem, mode == Mode::Linear ? Phase::Search : Phase::Table,
                                progress);
}

}  // namespace

std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode, Progress& progress,
                                          std::string_view lane) {
  if (mode == Mode::Compare) return std::make_shared<CompareReplay>(problem, progress, lane);
  if (shows_any_algorithm(mode))
    return std::make_shared<StepsReplay>(record_run(problem, progress));
  if (auto own = explain(problem, mode, progress)) return own;
  Problem usual = problem;
  usual.options.algorithm = books_kmp(problem.options).name();
  return explain(usual, mode, progress);
}

}  // namespace kmpviz
