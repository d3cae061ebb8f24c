#include "app/tests/window/lesson_test.hpp"

namespace kmpviz {
namespace {

class Editing : public LessonTest {
 protected:
  const Slide& stored(int index) const { return model().lesson.content.slides.at(index); }
  void edit(const char* button) {
    for (const char* id : {"menu.lesson", button, "panel.close"}) click(id);
  }
};

TEST_F(Editing, AnUpdateKeepsTheWordsAndAnEndThatStillFits) {
  skip(1);
  press(Key::Right);
  Slide expected = stored(1);
  expected.step = step();
  expected.pace = Pace::Comparisons;
  for (const char* id : {"pace", "pace.1"}) click(id);
  edit("lesson.update");
  EXPECT_EQ(stored(1), expected);

  fill("pattern", "abab\n");
  edit("lesson.update");
  expected.problem.pattern = Text("abab");
  expected.step = 0;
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
  click("menu.lesson");
  EXPECT_FALSE(has("lesson.end_here"));
}

TEST_F(Editing, ASelectedCellAndASlideOfTextSurviveSaving) {
  skip(2);
  click_hotspot(Hotspot::Target::TablesCell, 1, "prefix");
  for (const char* id : {"menu.lesson", "lesson.update", "lesson.add_text", "lesson.up"}) click(id);
  fill("lesson.slide_note", "第一");
  send({KeyPress{.key = Key::Enter, .shift = true}});
  type("two\n");
  EXPECT_EQ(model().slide.note, prose_of("第一\ntwo"));
  click("lesson.save");

  Lesson expected = mixed_lesson();
  expected.slides[2].selected = {"prefix", 1};
  expected.slides.insert(expected.slides.end() - 1,
                         {.note = prose_of("第一\ntwo"), .text_only = true});
  EXPECT_EQ(load_lesson("lesson.json").lesson, expected);
}

TEST_F(Editing, ASlideOfTextLeavesTheScreenWithItsLesson) {
  edit("lesson.remove");
  EXPECT_FALSE(model().slide.text_only);
  for (const char* id : {"menu.lesson", "slide.3", "lesson.new", "discard.discard"}) click(id);
  EXPECT_FALSE(model().slide.text_only);
}

}  // namespace
}  // namespace kmpviz
