// Each example opens on what its note speaks of.
#include <algorithm>
#include <stdexcept>
#include <tuple>
#include "core/algorithms/kmp/tables/conventions.hpp"
#include "core/algorithms/list.hpp"
#include "core/lesson/lesson.hpp"
#include "core/modes/compare/race.hpp"
#include "core/modes/mode.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

const View& example_titled(const std::string& title) {
  for (const LessonPage& page : examples().pages) {
    if (page.caption.title.in(Language::English) == title) return view_of(page);
  }
  throw std::runtime_error("no example " + title);
}

TEST(Examples, OpenOnTheirPointInTheirOwnBook) {
  struct Opening {
    const char* title;
    const char* book;
    Phase phase;
    Kind kind;
    int j;  // as it is shown
  };
  using enum Phase;
  using enum Kind;
  for (const Opening& opening :
       std::vector<Opening>{{"A chain of fallbacks", "plain", Table, Compare, 4},
                            {"The textbook search", "wangdao", Search, Start, 1},
                            {"Where nextval wins", "wangdao", Search, Compare, 4},
                            {"CLRS's prefix function", "clrs", Table, Jump, 1},
                            {"Wikipedia's search", "wikipedia", Search, Jump, 2},
                            {"Overlapping matches", "plain", Search, Jump, 3},
                            {"No match", "plain", Search, Compare, 5},
                            {"A Chinese palindrome", "plain", Table, Write, 1},
                            {"No borders at all", "plain", Search, Jump, 0},
                            {"A pattern with a period", "plain", Search, Jump, 5},
                            {"408 exam, 2015", "408", Search, Compare, 5},
                            {"408 exam, 2019", "408", Search, Start, 0}}) {
    const View& view = example_titled(opening.title);
    const State state = record_run(view.problem).trace.state_at(view.step);
    EXPECT_EQ(
        std::tuple(view.mode, view.problem.options.book, state.phase, state.kind(),
                   state.j + view.problem.options.base),
        std::tuple(Mode::Steps, std::string(opening.book), opening.phase, opening.kind, opening.j))
        << opening.title;
  }
}

TEST(Examples, The2024QuestionOpensOnTheLongestSlide) {
  const View& view = example_titled("408 exam, 2024");
  const Conventions tables(view.problem.pattern, view.problem.options);
  const std::vector<int>& slides = tables[Convention::NextvalSlide];
  EXPECT_EQ(std::ranges::max(slides), 5);
  EXPECT_EQ(view.selected,
            (TablesCell{"nextval_slide",
                        static_cast<int>(std::ranges::max_element(slides) - slides.begin())}));
  EXPECT_EQ(view.problem.options.book, "408");
}

TEST(Examples, TheWorstCaseOpensWithKmpDoneAndBruteForceNot) {
  const View& view = example_titled("Brute force's worst case");
  const Race race(view.problem, Progress::unwatched(), view.lane);
  EXPECT_EQ(race.lanes.at(race.chosen).totals().comparisons, 72);
  EXPECT_EQ(race.lanes.at(1).totals().comparisons, 38);
  EXPECT_EQ(view.step, 39);
}

TEST(Examples, OfTheTablesOpenOnTheirDerivation) {
  const auto said = [](const std::string& title) {
    const View& view = example_titled(title);
    return make_replay(view.problem, view.mode)->narration({.step = view.step}, kEnglish).what;
  };
  EXPECT_THAT(said("From prefix table to next"), HasSubstr("put -1 in front"));
  EXPECT_THAT(said("From next to nextval"), HasSubstr("nextval[0]"));
}

}  // namespace
}  // namespace kmpviz
