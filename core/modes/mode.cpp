#include "core/modes/mode.hpp"

#include <algorithm>
#include <array>

#include "core/algorithms/list.hpp"
#include "core/modes/borders/borders_replay.hpp"
#include "core/modes/code/code_replay.hpp"
#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/cost/cost_replay.hpp"
#include "core/modes/entry/entry_replay.hpp"
#include "core/modes/steps/steps_replay.hpp"
#include "core/modes/tables/tables_replay.hpp"
#include "core/modes/unshown_replay.hpp"
#include "core/modes/uses/use_replay.hpp"

namespace kmpviz {
namespace {

using Made = std::shared_ptr<const Replay>;
using Shows = ModeInfo::Shows;
using Corner = ModeInfo::Corner;

const kmp::Form& kmp_form_of(const Problem& problem) {
  return *kmp::as_form(algorithm_of(problem.options));
}

Made make_steps(const Problem& problem, Progress& progress, std::string_view /*lane*/) {
  return std::make_shared<StepsReplay>(record_run(problem, progress));
}

Made make_tables(const Problem& problem, Progress& /*progress*/, std::string_view /*lane*/) {
  return std::make_shared<TablesReplay>(algorithm_of(problem.options), problem);
}

Made make_race(const Problem& problem, Progress& progress, std::string_view lane) {
  return std::make_shared<CompareReplay>(problem, progress, lane);
}

Made make_code(const Problem& problem, Progress& progress, std::string_view /*lane*/) {
  return std::make_shared<CodeReplay>(problem, progress);
}

Made make_borders(const Problem& problem, Progress& /*progress*/, std::string_view /*lane*/) {
  return std::make_shared<kmp::BordersReplay>(kmp_form_of(problem), problem);
}

Made make_entry(const Problem& problem, Progress& /*progress*/, std::string_view /*lane*/) {
  return std::make_shared<kmp::EntryReplay>(kmp_form_of(problem), problem);
}

template <Phase Counted>
Made make_cost(const Problem& problem, Progress& progress, std::string_view /*lane*/) {
  return std::make_shared<kmp::CostReplay>(kmp_form_of(problem), problem, Counted, progress);
}

template <auto Make>
constexpr ModeInfo use_of_the_table(Mode mode, bool uses_text, QuestionKind question) {
  return {.mode = mode,
          .tab = Mode::Tables,
          .make = [](const Problem& problem, Progress& /*progress*/,
                     std::string_view /*lane*/) -> Made { return Make(problem); },
          .shows = Shows::KmpOnly,
          .uses_text = uses_text,
          .has_same_steps_for_all = true,
          .is_use = true,
          .question = question};
}

constexpr std::array kModes{
    ModeInfo{.mode = Mode::Steps,
             .make = make_steps,
             .corner = Corner::ListingMenu,
             .follows_trace = true},
    ModeInfo{.mode = Mode::Tables,
             .make = make_tables,
             .shows = Shows::AnyWithTables,
             .uses_text = false,
             .has_table_rows = true},
    ModeInfo{.mode = Mode::Compare,
             .make = make_race,
             .corner = Corner::GenerateButton,
             .has_lanes = true,
             .has_same_steps_for_all = true},
    ModeInfo{
        .mode = Mode::Code, .make = make_code, .corner = Corner::TestButton, .runs_own_code = true},
    ModeInfo{.mode = Mode::Practice,
             .make = make_steps,
             .corner = Corner::ListingMenu,
             .follows_trace = true,
             .asks_questions = true},
    ModeInfo{.mode = Mode::Borders,
             .tab = Mode::Tables,
             .make = make_borders,
             .shows = Shows::KmpOnly,
             .uses_text = false,
             .has_same_steps_for_all = true},
    ModeInfo{.mode = Mode::Entry,
             .tab = Mode::Tables,
             .make = make_entry,
             .shows = Shows::KmpOnly,
             .uses_text = false,
             .has_same_steps_for_all = true},
    ModeInfo{.mode = Mode::Linear,
             .tab = Mode::Compare,
             .make = make_cost<Phase::Search>,
             .shows = Shows::KmpOnly},
    ModeInfo{.mode = Mode::LinearTable,
             .tab = Mode::Compare,
             .make = make_cost<Phase::Table>,
             .shows = Shows::KmpOnly,
             .uses_text = false},
    use_of_the_table<uses::make_period>(Mode::Period, false, QuestionKind::Period),
    use_of_the_table<uses::make_rotation>(Mode::Rotation, true, QuestionKind::Table),
    use_of_the_table<uses::make_joined>(Mode::Joined, true, QuestionKind::Positions),
    use_of_the_table<uses::make_palindrome>(Mode::Palindrome, false, QuestionKind::Table),
    use_of_the_table<uses::make_prefix_counts>(Mode::PrefixCounts, false, QuestionKind::Table),
};
static_assert(kModes.size() == kModeNames.size(), "each mode needs one row");

}  // namespace

bool ModeInfo::can_show(const Algorithm& algorithm) const {
  if (refuses({algorithm.name()})) return false;
  if (shows == Shows::AnyWithTables) return algorithm.parts.tables != nullptr;
  return shows == Shows::AnyAlgorithm || is_kmp(algorithm);
}

const Algorithm& ModeInfo::algorithm_shown(const Options& options) const {
  return can_show(algorithm_of(options)) ? algorithm_of(options) : books_kmp(options);
}

std::vector<Mode> ModeInfo::modes_of_tab() const {
  std::vector<Mode> modes{tab};
  for (const ModeInfo& other : kModes) {
    if (other.tab == tab && other.mode != tab) modes.push_back(other.mode);
  }
  return modes;
}

const ModeInfo& info_of(Mode mode) { return *std::ranges::find(kModes, mode, &ModeInfo::mode); }

Problem problem_to_ask(QuestionKind kind, Problem problem) {
  if (kind == QuestionKind::Period && !problem.options.has_many_patterns())
    problem.options.algorithm = kmp::prefix_form().name();
  return problem_for(kind, std::move(problem));
}

std::vector<Mode> tabs() {
  std::vector<Mode> modes;
  for (const ModeInfo& info : kModes) {
    if (info.tab == info.mode) modes.push_back(info.mode);
  }
  return modes;
}

std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode, Progress& progress,
                                          std::string_view lane) {
  if (info_of(mode).refuses(problem.options))
    return std::make_shared<UnshownReplay>(
        problem, notation_of(algorithm_of(problem.options), problem.options, Phase::Search),
        kOnePatternOnly);
  Problem shown = problem;
  shown.options.algorithm = info_of(mode).algorithm_shown(problem.options).name();
  return info_of(mode).make(shown, progress, lane);
}

}  // namespace kmpviz
