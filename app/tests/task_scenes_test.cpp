#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/lesson/course.hpp"
#include "core/lesson/for_reader.hpp"

namespace kmpviz {
namespace {

constexpr Rect kTaskCard{0, 0, 1248, 440};

Scene task_scene(const Task& task, const Attempt& attempt, const Words& words = kEnglish,
                 const Rect& card = kTaskCard) {
  Pen pen(real_fonts(), words);
  task.draw(pen, card, attempt, {.narrow = card.width < kTaskCard.width});
  return pen.scene;
}

std::string letters_in(const Scene& scene) {
  std::string letters;
  for (const Label& label : scene.labels) {
    if (label.style.font != Font::Interface && label.style.size > kIndexStyle.size)
      letters += label.text;
  }
  return letters;
}

TEST(TaskPictures, CoverTheUnreadTextAndShowTheMatchThatWouldBeMissed) {
  const auto task = make_task({TaskKind::Slide}, {{Text("aabaabxyzw"), Text("aabaaf")}});
  EXPECT_EQ(letters_in(task_scene(*task, task->start())),
            "aabaab"
            "aabaaf");
  EXPECT_EQ(letters_in(task_scene(*task, task->held_at(task->start(), 4))),
            "aabaab"
            "aabaaf");
  const Scene too_far = task_scene(*task, task->tried(task->start(), 4));
  EXPECT_EQ(letters_in(too_far),
            "aabaab"
            "aaf"
            "aabaaf"
            "aabaaf");
  EXPECT_THAT(texts_in(too_far), testing::Contains("missed match"));
}

TEST(TaskPictures, HoldNoEntryThatIsStillToBeGiven) {
  const auto table = make_task({TaskKind::Lengths, {2, 3, 4}}, {{Text(), Text("ababa")}});
  EXPECT_EQ(letters_in(task_scene(*table, table->start())),
            "ababa"
            "00?");
  EXPECT_EQ(letters_in(task_scene(*table, table->tried(table->start(), 2))),
            "ab"
            "ababa"
            "002");
  EXPECT_EQ(letters_in(task_scene(*table, table->shown(table->start()))),
            "a"
            "ababa"
            "001?");
  const auto grow = make_task({TaskKind::Grow}, {{Text(), Text("abab")}});
  EXPECT_EQ(letters_in(task_scene(*grow, grow->start())),
            "abab"
            "a"
            "001?");
}

void note_task_faults(std::set<std::string>& faults, const Task& task, const Words& words) {
  for (Attempt attempt = task.start(); !attempt.is_done; attempt = task.shown(attempt)) {
    for (int value = task.part(attempt).least; value <= task.part(attempt).most; value++) {
      for (const Rect& card : {kTaskCard, Rect{0, 0, 348, 330}}) {
        const Scene scene = task_scene(task, task.tried(attempt, value), words, card);
        for (const std::string& fault : reading_faults(scene, card))
          faults.insert(task.question(kEnglish, {}) + " " + fault);
      }
    }
  }
}

TEST(TaskPictures, OfTheCoursesAreReadableAtEveryTry) {
  std::set<std::string> faults;
  for (const auto& [book, words] : {std::pair("carl", kEnglish), std::pair("wangdao", kChinese)}) {
    for (const char* name : kCourseNames) {
      for (const LessonPage& page : for_reader(course_named(name), book_named(book)).pages) {
        if (const TaskPage* asked = page.task_page())
          note_task_faults(faults, *make_task(asked->task, asked->view), words);
      }
    }
  }
  EXPECT_EQ(joined({faults.begin(), faults.end()}, "\n"), "");
}

}  // namespace
}  // namespace kmpviz
