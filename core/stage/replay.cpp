#include "core/stage/replay.hpp"

#include "core/algorithms/kmp/tables/tables_replay.hpp"
#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/steps/steps_replay.hpp"

namespace kmpviz {

std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode, Progress& progress) {
  if (mode == Mode::Tables) return std::make_shared<TablesReplay>(problem);
  if (mode == Mode::Compare) return std::make_shared<CompareReplay>(problem, progress);
  return std::make_shared<StepsReplay>(record_run(problem, progress));
}

}  // namespace kmpviz
