#include "core/lesson/guided.hpp"

#include <gmock/gmock.h>

#include "core/algorithms/list.hpp"
#include "core/lesson/playing.hpp"
#include "core/modes/mode.hpp"

namespace kmpviz {
namespace {

Slide titled(const Lesson& lesson, const std::string& title) {
  for (const Slide& slide : lesson.slides) {
    if (slide.title.in(Language::English) == title) return slide;
  }
  throw std::logic_error("No slide is called " + title);
}

TEST(GuidedLesson, TakesAtMostNinetyPressesInEveryBook) {
  for (const Book& book : books()) {
    std::size_t presses = 0;
    for (const Slide& slide : guided_lesson(book).slides) {
      presses += stops_of(slide, *make_replay(slide.problem, slide.mode), 1000).size();
      if (slide.text_only) continue;
      EXPECT_EQ(slide.problem.options.book, book.name);
      EXPECT_EQ(slide.problem.options.base, book.base);
    }
    EXPECT_LE(presses, 90U) << book.name;
  }
}

TEST(RivalsLesson, TakesAtMostSeventyPressesAndItsWinnersWin) {
  const Lesson lesson = rivals_lesson();
  std::size_t presses = 0;
  for (const Slide& slide : lesson.slides)
    presses += stops_of(slide, *make_replay(slide.problem, slide.mode), 1000).size();
  EXPECT_LE(presses, 70U);
  const auto cost = [&](const char* title, const char* algorithm) {
    const Slide slide = titled(lesson, title);
    EXPECT_EQ(slide.step, make_replay(slide.problem, slide.mode)->last_step());
    return record_run(algorithm_named(algorithm), slide.problem)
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
    return titled(guided_lesson(book_named(book)), title).note.in(Language::English);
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
      const Slide slide = titled(lesson, title);
      EXPECT_EQ(slide.problem.options.algorithm, book.kmp_form);
      const Trace trace = record_run(slide.problem).trace;
      const State jump = trace.state_at(slide.last_step.value_or(0));
      EXPECT_EQ(std::tuple(jump.phase, jump.kind(), trace.state_at(jump.step - 1).matched.size(),
                           jump.matched.size()),
                std::tuple(phase, Kind::Jump, from, to))
          << title;
    };
    expect_jump("Why no match is skipped", Phase::Search, 5, 2);
    expect_jump("Your turn", Phase::Search, 5, 3);
    expect_jump("Why the table may look itself up", Phase::Table, 3, 1);
    expect_jump("Your turn again", Phase::Table, 2, 1);

    Problem problem = titled(lesson, "Going on from the border").problem;
    EXPECT_EQ(record_run(problem).trace.totals(Phase::Search).comparisons, 10);
    problem.options.algorithm = "bf";
    EXPECT_EQ(record_run(problem).trace.totals(Phase::Search).comparisons, 15);
  }
}

}  // namespace
}  // namespace kmpviz
