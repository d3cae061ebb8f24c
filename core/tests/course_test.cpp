#include "core/lesson/course.hpp"
#include "core/lesson/for_reader.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

// The page of the reader's course whose English note holds `part`.
LessonPage page_saying(const Lesson& lesson, const std::string& part) {
  for (const LessonPage& page : lesson.pages) {
    if (page.caption.note.in(Language::English).find(part) != std::string::npos) return page;
  }
  throw std::logic_error("No page says " + part);
}

State closing_state(const LessonPage& page) {
  return record_run(view_of(page).problem).trace.state_at(page.view_page()->last_step.value());
}

void expect_in_book(const LessonPage& page, const Book& book) {
  ASSERT_NE(page.view(), nullptr);
  const auto& [title, note, reply] = page.caption;
  EXPECT_EQ(page.view()->problem.options.book, book.name);
  EXPECT_EQ(page.view()->problem.options.base, book.base);
  EXPECT_NE(note.in(Language::English), note.in(Language::Chinese));
  for (const Language language : kLanguageNames.values())
    EXPECT_THAT(note.in(language) + reply.in(language), Not(HasSubstr("`")));
  if (const ViewPage* shown = page.view_page()) {
    const View& view = shown->view;
    EXPECT_LE(shown->last_step.value_or(view.step),
              make_replay(view.problem, view.mode, Progress::unwatched(), view.lane)->last_step());
  } else {
    EXPECT_NO_THROW(make_task(page.task_page()->task, *page.view()));
  }
}

TEST(Courses, HaveAPictureOnEveryPageAndATaskOnEveryThirdInEveryBook) {
  for (const char* name : kCourseNames) {
    for (const Book& book : books()) {
      const Lesson lesson = for_reader(course_named(name), book);
      EXPECT_LE(lesson.pages.size(), 35U);
      EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
      int watched = 0;
      for (const LessonPage& page : lesson.pages) {
        SCOPED_TRACE(book.name + ": " + page.caption.note.in(Language::English));
        expect_in_book(page, book);
        watched = page.task_page() == nullptr ? watched + 1 : 0;
        EXPECT_LE(watched, 2);
      }
    }
  }
}

TEST(Course, TeachesNextvalOnlyToTheBooksThatHaveIt) {
  for (const Book& book : books()) {
    const bool has_it = std::ranges::count(book.teaches, "nextval") > 0;
    EXPECT_EQ(chapters_of(pages_for(course_named("kmp"), book)).size(), has_it ? 7U : 6U)
        << book.name;
  }
}

TEST(Course, UsesTheReadersNames) {
  const auto course = [](const char* book) {
    return for_reader(course_named("kmp"), book_named(book));
  };
  EXPECT_NO_THROW(page_saying(course("clrs"), "q counts the symbols that have matched"));
  EXPECT_NO_THROW(page_saying(course("clrs"), "calls this row π"));
  const LessonPage back_up = page_saying(course("wangdao"), "this pass began at i - (j - 1)");
  EXPECT_THAT(back_up.caption.reply.in(Language::Chinese), HasSubstr("i = i - j + 2"));
  EXPECT_EQ(closing_state(back_up).i + 1, 2);
}

TEST(Course, ShowsTheStepsThatItsWordsSpeakOfInEveryBook) {
  for (const Book& book : books()) {
    SCOPED_TRACE(book.name);
    const Lesson lesson = for_reader(course_named("kmp"), book);
    for (const char* words : {"slides that it skips", "At a mismatch", "all of KMP"}) {
      const State jump = closing_state(page_saying(lesson, words));
      EXPECT_EQ(std::tuple(jump.phase, jump.kind(), jump.shift, jump.carried),
                std::tuple(Phase::Search, Kind::Jump, 3, 2));
    }
    const State grown = closing_state(page_saying(lesson, "code does the same"));
    EXPECT_EQ(std::tuple(grown.phase, grown.shift, grown.matched.size()),
              std::tuple(Phase::Table, 9, 3));
  }
}

TEST(Courses, TheWinnersOfTheRaceWin) {
  const auto cost = [](const char* words, const char* algorithm) {
    const View view = view_of(page_saying(course_named("which-one-wins"), words));
    EXPECT_EQ(view.step, make_replay(view.problem, view.mode)->last_step());
    return record_run(algorithm_named(algorithm), view.problem)
        .trace.totals(Phase::Search)
        .comparisons;
  };
  EXPECT_LT(2 * cost("In English text", "bm"), cost("In English text", "next"));
  for (const char* loser : {"bm", "rabin-karp"})
    EXPECT_LT(3 * cost("every place is a match", "next"), cost("every place is a match", loser));
}

TEST(CourseProgress, CountsAChapterOnceItsLastPageIsLeftForwards) {
  const Lesson lesson = pages_for(course_named("kmp"), book_named("clrs"));
  const std::vector<Chapter> chapters = chapters_of(lesson);
  CourseProgress progress;
  progress.note("kmp", lesson, chapters[2].first, /*has_gone_on=*/false);
  progress.note("kmp", lesson, chapters[2].first + 1, /*has_gone_on=*/true);
  EXPECT_EQ(progress, (CourseProgress{Bookmark{"kmp", 2, 1}}));
  progress.note("kmp", lesson, chapters[3].first, /*has_gone_on=*/true);
  progress.note("kmp", lesson, chapters.back().end, /*has_gone_on=*/true);
  EXPECT_EQ(progress, (CourseProgress{Bookmark{"after-kmp"}, {{"kmp", 2}, {"kmp", 5}}}));
  EXPECT_EQ((Bookmark{"kmp", 6, 99}.page_in(chapters)), chapters.back().end - 1);
}

}  // namespace
}  // namespace kmpviz
