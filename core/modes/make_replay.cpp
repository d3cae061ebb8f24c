#include "core/modes/make_replay.hpp"

#include "core/algorithms/list.hpp"
#include "core/modes/borders/borders_replay.hpp"
#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/cost/cost_replay.hpp"
#include "core/modes/steps/steps_replay.hpp"
#include "core/modes/tables/tables_replay.hpp"

namespace kmpviz {

std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode, Progress& progress,
                                          std::string_view lane) {
  if (mode == Mode::Compare) return std::make_shared<CompareReplay>(problem, progress, lane);
  if (shows_any_algorithm(mode))
    return std::make_shared<StepsReplay>(record_run(problem, progress));
  // The problem names the algorithm that is shown, which is what Copy and the menus go by.
  Problem shown = problem;
  const bool is_own = mode == Mode::Tables ? algorithm_of(problem.options).parts.tables != nullptr
                                           : kmp::as_form(algorithm_of(problem.options)) != nullptr;
  if (!is_own) shown.options.algorithm = books_kmp(problem.options).name();
  const Algorithm& algorithm = algorithm_of(shown.options);
  if (mode == Mode::Tables) return std::make_shared<TablesReplay>(algorithm, shown);
  const kmp::Form& form = *kmp::as_form(algorithm);
  if (mode == Mode::Borders) return std::make_shared<kmp::BordersReplay>(form, shown);
  return std::make_shared<kmp::CostReplay>(
      form, shown, mode == Mode::Linear ? Phase::Search : Phase::Table, progress);
}

}  // namespace kmpviz
