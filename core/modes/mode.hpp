#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/names.hpp"
#include "core/progress.hpp"
#include "core/questions/question.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz {

enum class Mode : std::uint8_t {
  Steps,
  Tables,
  Compare,
  Practice,
  Borders,
  Entry,
  Linear,
  LinearTable,
  Code,
  Period,
  Rotation,
  Joined,
  Palindrome,
  PrefixCounts
};
inline constexpr Names<Mode> kModeNames{{Mode::Steps, "steps"},
                                        {Mode::Tables, "tables"},
                                        {Mode::Compare, "compare"},
                                        {Mode::Practice, "practice"},
                                        {Mode::Borders, "borders"},
                                        {Mode::Entry, "entry"},
                                        {Mode::Linear, "linear"},
                                        {Mode::LinearTable, "linear-table"},
                                        {Mode::Code, "code"},
                                        {Mode::Period, "period"},
                                        {Mode::Rotation, "rotation"},
                                        {Mode::Joined, "joined"},
                                        {Mode::Palindrome, "palindrome"},
                                        {Mode::PrefixCounts, "prefix-counts"}};

// What a mode needs and offers. Other code asks these facts, and does not test for a mode by name.
struct ModeInfo {
  // The algorithms that it can show. In place of any other it shows the book's form of KMP.
  enum class Shows : std::uint8_t { AnyAlgorithm, AnyWithTables, KmpOnly };
  // The control in the corner of its side card.
  enum class Corner : std::uint8_t { Nothing, ListingMenu, GenerateButton, TestButton };
  using Make = std::shared_ptr<const Replay> (*)(const Problem&, Progress&, std::string_view lane);

  Mode mode;
  Mode tab = mode;  // a mode that is not its own tab is offered in that tab's Show menu
  Make make;
  Shows shows = Shows::AnyAlgorithm;
  Corner corner = Corner::Nothing;
  bool uses_text = true;       // otherwise it is about the pattern alone
  bool follows_trace = false;  // its steps are those of the algorithm's trace
  bool asks_questions = false;
  bool has_lanes = false;       // it runs several algorithms, and can show the passes of one
  bool has_table_rows = false;  // their cells can be selected, and they can be copied
  bool has_same_steps_for_all = false;  // so choosing another algorithm keeps the step
  bool runs_own_code = false;           // that of Options::code, and no algorithm of ours

  bool is_use = false;  // of the table, which `kmpviz use` can print
  // What the room is asked, where the mode has no next step to predict.
  QuestionKind question = uses_text ? QuestionKind::Comparisons : QuestionKind::Table;

  bool steps_through() const { return follows_trace && !asks_questions; }
  bool can_show(const Algorithm& algorithm) const;
  // Nothing can stand in for a search for many patterns, so the mode then only says why not.
  bool refuses(const Options& options) const {
    return options.has_many_patterns() && !follows_trace && !runs_own_code;
  }
  // The options' algorithm, or the one that stands in for it.
  const Algorithm& algorithm_shown(const Options& options) const;
  // The modes that share its tab, with the tab's own first.
  std::vector<Mode> modes_of_tab() const;
};

const ModeInfo& info_of(Mode mode);
// The modes that have a tab in the window, in its order.
std::vector<Mode> tabs();

// As problem_for(), but the period is asked through the prefix table, whose last entry is the
// border that explains it.
Problem problem_to_ask(QuestionKind kind, Problem problem);

// The catalogue key of what a mode says if it refuses.
inline constexpr const char* kOnePatternOnly = "mode.one_pattern";

// Records whatever the mode needs. In a mode with lanes, `lane` names the algorithm to watch.
// Throws InputError and Cancelled.
std::shared_ptr<const Replay> make_replay(const Problem& problem, Mode mode = Mode::Steps,
                                          Progress& progress = Progress::unwatched(),
                                          std::string_view lane = {});

}  // namespace kmpviz
