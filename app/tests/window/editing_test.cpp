#include "app/tests/window/lesson_test.hpp"

namespace kmpviz {
namespace {

class Editing : public LessonTest {
 protected:
  const ViewPage& stored(int index) const {
    return *model().lesson.content.pages.at(index).view_page();
  }
  void edit(const char* button) {
    for (const char* id : {"menu.lesson", button, "strip.close"}) click(id);
  }
};

TEST_F(Editing, AnUpdateKeepsTheWordsAndAnEndThatStillFits) {
  skip(1);
  press(Key::Right);
  ViewPage expected = stored(1);
  expected.view.step = step();
  expected.view.pace = Pace::Comparisons;
  for (const char* id : {"pace", "pace.comparisons"}) click(id);
  edit("lesson.update");
  EXPECT_EQ(stored(1), expected);

  fill("pattern", "abab\n");
  edit("lesson.update");
  expected.view.problem.pattern = Text("abab");
  expected.view.step = 0;
  expected.last_step.reset();
  EXPECT_EQ(stored(1), expected);
  EXPECT_THAT(words_on_screen(), HasSubstr("2/5  The search"));
}

TEST_F(Editing, AProblemEndsAtOnceWhereItIsToldTo) {
  skip(1);
  press(Key::Right);
  edit("lesson.end_here");
  EXPECT_EQ(stored(1).last_step, step());
  press(Key::Right);
  EXPECT_EQ(place(), Place(2, 0));
  fill("pattern", "abb\n");
  for (const char* id : {"menu.lesson", "lesson.edit"}) click(id);
  EXPECT_FALSE(has("lesson.end_here"));
}

TEST_F(Editing, ASelectedCellAndASlideOfTextSurviveSaving) {
  skip(2);
  click_hotspot(Hotspot::Target::TablesCell, 1, "prefix");
  for (const char* id : {"menu.lesson", "lesson.update", "lesson.add_text", "lesson.down"})
    click(id);
  fill("lesson.slide_note", "第一");
  type("\ntwo");
  EXPECT_EQ(model().page.caption.note, prose_of("第一\ntwo"));
  click("lesson.save");

  Lesson expected = mixed_lesson();
  expected.pages[2].view_page()->view.selected = {"prefix", 1};
  expected.pages.insert(expected.pages.end() - 1, {{.note = prose_of("第一\ntwo")}, TextPage()});
  EXPECT_EQ(load_lesson("lesson.json").lesson, expected);
}

TEST_F(Editing, ASlideOfTextLeavesTheScreenWithItsLesson) {
  edit("lesson.remove");
  EXPECT_FALSE(model().page.is_text);
  for (const char* id : {"menu.lesson", "slide.3", "lesson.new", "discard.discard"}) click(id);
  EXPECT_FALSE(model().page.is_text);
}

}  // namespace
}  // namespace kmpviz
