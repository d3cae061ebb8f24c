#include "core/lesson/guided.hpp"

#include <gmock/gmock.h>

#include "core/algorithms/list.hpp"
#include "core/lesson/playing.hpp"
#include "core/modes/mode.hpp"

namespace kmpviz {
namespace {

LessonPage titled(const Lesson& lesson, const std::string& title) {
  for (const LessonPage& page : lesson.pages) {
    if (page.caption.title.in(Language::English) == title) return page;
  }
  throw std::logic_error("No page is called " + title);
}

TEST(GuidedLesson, TakesAtMostNinetyPressesInEveryBook) {
  for (const Book& book : books()) {
    std::size_t presses = 0;
    for (const LessonPage& page : guided_lesson(book).pages) {
      presses += presses_on(page);
      if (page.view_page() == nullptr) continue;
      const View& view = view_of(page);
      EXPECT_EQ(view.problem.options.book, book.name);
      EXPECT_EQ(view.problem.options.base, book.base);
    }
    EXPECT_LE(presses, 90U) << book.name;
  }
}

TEST(RivalsLesson, TakesAtMostSeventyPressesAndItsWinnersWin) {
  const Lesson lesson = rivals_lesson();
  std::size_t presses = 0;
  for (const LessonPage& page : lesson.pages) presses += presses_on(page);
  EXPECT_LE(presses, 70U);
  const auto cost = [&](const char* title, const char* algorithm) {
    const View view = view_of(titled(lesson, title));
    EXPECT_EQ(view.step, make_replay(view.problem, view.mode)->last_step());
    return record_run(algorithm_named(algorithm), view.problem)
        .trace.totals(Phase::Search)
        .comparisons;
  };
  EXPECT_LT(2 * cost("Prose: skipping wins", "bm"), cost("Prose: skipping wins", "prefix"));
  EXPECT_LT(cost("DNA: the lead shrinks", "bm"), cost("DNA: the lead shrinks", "automaton"));
  EXPECT_EQ(cost("DNA: the lead shrinks", "bm-bad-character"),
            cost("DNA: the lead shrinks", "automaton"));
  EXPECT_LT(3 * cost("aaa…a: KMP wins", "next"), cost("aaa…a: KMP wins", "bm"));
  EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
}

TEST(GuidedLesson, SaysWhatThePointersMeanWhenThatChanges) {
  const auto note = [](const char* book, const char* title) {
    return titled(guided_lesson(book_named(book)), title).caption.note.in(Language::English);
  };
  using testing::HasSubstr;
  EXPECT_THAT(note("clrs", "Searching with the table"), HasSubstr("P[q + 1] is compared next"));
  EXPECT_THAT(note("clrs", "Building the table"), HasSubstr("P[k + 1] is compared next"));
  EXPECT_THAT(note("clrs", "next: jumps that must fail"), HasSubstr("q = 0 means"));
  EXPECT_THAT(note("wangdao", "next: jumps that must fail"), testing::Not(HasSubstr("means")));
}

TEST(GuidedLesson, ShowsTheJumpsThatItsNotesSpeakOfInEveryBook) {
  for (const Book& book : books()) {
    SCOPED_TRACE(book.name);
    const Lesson lesson = guided_lesson(book);
    const auto expect_jump = [&](const std::string& title, Phase phase, int from, int to) {
      const auto [view, last_step] = *titled(lesson, title).view_page();
      EXPECT_EQ(view.problem.options.algorithm, book.kmp_form);
      const Trace trace = record_run(view.problem).trace;
      const State jump = trace.state_at(last_step.value_or(0));
      EXPECT_EQ(std::tuple(jump.phase, jump.kind(), trace.state_at(jump.step - 1).matched.size(),
                           jump.matched.size()),
                std::tuple(phase, Kind::Jump, from, to))
          << title;
    };
    expect_jump("Why no match is skipped", Phase::Search, 5, 2);
    expect_jump("Your turn", Phase::Search, 5, 3);
    expect_jump("Why the table may look itself up", Phase::Table, 3, 1);
    expect_jump("Your turn again", Phase::Table, 2, 1);

    Problem problem = view_of(titled(lesson, "Going on from the border")).problem;
    EXPECT_EQ(record_run(problem).trace.totals(Phase::Search).comparisons, 10);
    problem.options.algorithm = "bf";
    EXPECT_EQ(record_run(problem).trace.totals(Phase::Search).comparisons, 15);
  }
}

}  // namespace
}  // namespace kmpviz
