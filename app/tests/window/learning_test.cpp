// Learn, the lesson's own screen, and its tasks.

#include "app/gui/keys.hpp"
#include "app/gui/model/kept.hpp"
#include "app/gui/start.hpp"
#include "app/tests/window/interface_test.hpp"
#include "core/lesson/for_reader.hpp"

namespace kmpviz {
namespace {

using testing::HasSubstr;

class Learning : public InterfaceTest {
 protected:
  void start_for_the_first_time() {
    gui_.controller().dispatch(act::SetMenu{OpenMenu{kBookQuestion}});
    settle();
  }
  void open_chapter(int number) {
    click("mode.learn");
    click("kmp." + std::to_string(number));
  }
  std::set<std::string> buttons() const {
    std::set<std::string> ids;
    for (const Control& control : gui_.controls()) {
      if (control.kind != Control::Kind::Backdrop) ids.insert(control.id);
    }
    return ids;
  }
  // Presses the mouse button in the picture, and moves by so many cells.
  void pull(int cells) {
    const Point from = place_of("task").centre();
    send({move_to(from), kMouseDown,
          move_to({from.x + cells * gui_.scenes().front().columns.pitch, from.y})});
  }
  void key(char character) { send({KeyPress{.character = character}}); }
};

TEST_F(Learning, TheCourseIsOfferedOnceTheBookIsChosen) {
  start_for_the_first_time();
  send({KeyPress{Key::Down}, KeyPress{Key::Enter}});
  EXPECT_THAT(words_on_screen(), HasSubstr("New to KMP?"));
  press(Key::Enter);
  EXPECT_EQ(model().lesson.content, for_reader(course_named("kmp"), book_named("wangdao")));
  EXPECT_EQ(model().lesson.playing, 0);
  EXPECT_THAT(buttons(), testing::ElementsAre("contents", "lesson.leave", "task.show"));
}

TEST_F(Learning, ACourseThatWasDeclinedIsUnderLearn) {
  start_for_the_first_time();
  for (const char* id : {"ask_book.5", "offer_lesson.1"}) click(id);
  EXPECT_FALSE(model().in_lesson() || model().menu);
  for (const char* id : {"mode.learn", "learn.continue"}) click(id);
  EXPECT_EQ(model().lesson.content, for_reader(course_named("kmp"), book_named("clrs")));
}

TEST_F(Learning, ADragIsAnsweredAsItGoesAndCountsWhenItEnds) {
  open_chapter(2);
  pull(1);
  EXPECT_THAT(words_on_screen(), HasSubstr("the text has b where the pattern has a"));
  send({kMouseUp});
  pull(3);
  send({kMouseUp});
  EXPECT_THAT(words_on_screen(), HasSubstr("missed match"));
  pull(-1);
  EXPECT_TRUE(buttons().contains("task.show"));
  send({kMouseUp});
  EXPECT_THAT(buttons(),
              testing::ElementsAre("contents", "lesson.back", "lesson.leave", "lesson.next"));
}

TEST_F(Learning, KeysAloneSlideFillAndDrive) {
  open_chapter(2);
  for (int slide = 0; slide < 3; slide++) press(Key::Right);
  EXPECT_TRUE(model().attempt.is_done);
  for (const char* id : {"contents", "contents.3"}) click(id);
  key('0');
  EXPECT_THAT(words_on_screen(), HasSubstr("does have a border"));
  for (const char digit : std::string("1012")) key(digit);
  click("number.0");
  EXPECT_TRUE(model().attempt.is_done);
  for (const char* id : {"contents", "contents.6"}) click(id);
  press(Key::Right);
  EXPECT_EQ(model().attempt.part, 0);
  press(Key::Enter);
  EXPECT_EQ(model().attempt.part, 1);
}

TEST_F(Learning, ANumberOfTwoDigitsCanBeTyped) {
  gui_.dispatch(
      act::TakeLesson{{{.pages = {{.content = TaskPage{{{Text(), Text(repeated("a", 12))}},
                                                       {TaskKind::Lengths, {1, 11}}}}}}}});
  settle();
  key('1');
  press(Key::Enter);
  key('1');
  EXPECT_EQ(model().attempt.value, std::nullopt);
  key('1');
  EXPECT_TRUE(model().attempt.is_done);
}

TEST_F(Learning, ARemoteGetsThroughWhicheverKeysItSends) {
  for (const auto& [on, back] :
       {std::pair(Key::PageDown, Key::PageUp), std::pair(Key::Right, Key::Left)}) {
    gui_.dispatch(act::TakeCourse{});
    gui_.dispatch(act::Present{.on = true});
    for (const auto& [key, has_arrived] : {std::pair(on, &Model::is_at_end_of_lesson),
                                           std::pair(back, &Model::is_at_start_of_lesson)}) {
      for (int presses = 0; presses < 300 && !(model().*has_arrived)(); presses++)
        gui_.dispatch(plain_key({key}, model()).value());
      EXPECT_TRUE((model().*has_arrived)());
    }
  }
}

TEST_F(Learning, LeavingAndRestartingKeepThePageAndTheReadersOwnInput) {
  fill("pattern", "xyz\n");
  open_chapter(1);
  while (model().course.finished.empty()) press(Key::PageDown);
  send({KeyPress{.key = Key::Right, .control = true}});
  const int page = model().lesson.playing;

  Store(".").sync(settings_of(model()));
  Controller restarted(kmpviz::opening_model({}, Store(".")), {fonts_, [] {}});
  EXPECT_TRUE(restarted.model().shows_lesson() && restarted.model().task);
  EXPECT_EQ(restarted.model().lesson.playing, page);
  EXPECT_EQ(restarted.model().course, model().course);
  EXPECT_EQ(restarted.model().lesson.came_from.value_or(View()).problem.pattern, Text("xyz"));

  click("lesson.leave");
  EXPECT_THAT(words_on_screen(), HasSubstr("Continue: How far can the pattern slide?"));
  click("mode.steps");
  EXPECT_EQ(pattern(), "xyz");
  for (const char* id : {"mode.learn", "learn.continue"}) click(id);
  EXPECT_EQ(model().lesson.playing, page);
}

TEST_F(Learning, AWhatIfLeadsBackToTheTask) {
  open_chapter(2);
  const int page = model().lesson.playing;
  control('p');
  type("ab\n");
  EXPECT_FALSE(model().task);
  press(Key::End);
  click("lesson.next");
  EXPECT_TRUE(model().task && model().lesson.playing == page);
}

TEST_F(Learning, AnotherAlgorithmOrModeIsAWhatIfAndLosesThePagesReply) {
  for (const KeyPress& change :
       {KeyPress{.character = '1', .alt = true}, KeyPress{.character = '2', .control = true}}) {
    gui_.dispatch(act::TakeCourse{{"kmp", 3}});
    send({change, KeyPress{Key::End}});
    EXPECT_THAT(words_on_screen(),
                testing::AllOf(HasSubstr("What if?"), testing::Not(HasSubstr("has not moved"))));
  }
}

TEST_F(Learning, WhatIsTypedInACourseIsKeptAndALookAtItsPagesChangesNothing) {
  open_chapter(2);
  control('l');
  control('l');
  EXPECT_TRUE(has("lesson.leave"));
  control('t');
  type("mine\n");
  EXPECT_EQ(settings_of(model()).place.value_or(Place()).view.problem.text, Text("mine"));
  click("lesson.leave");
  EXPECT_EQ(text(), "mine");
}

TEST_F(Learning, ALecturerAddsATaskWhichACourseSetsAsideAndDoesNotLose) {
  for (const char* id : {"menu.lesson", "task.borders"}) click(id);
  EXPECT_THAT(notice(), HasSubstr("needs a pattern that has a border"));
  for (const char* id : {"task.slide", "strip.close"}) click(id);
  EXPECT_THAT(words_on_screen(), HasSubstr("Drag the pattern to the next place"));
  const Lesson made = model().lesson.content;
  ASSERT_EQ(made.pages.size(), 1U);
  open_chapter(1);
  ASSERT_EQ(model().other_drafts.size(), 1U);
  EXPECT_EQ(model().other_drafts.begin()->second.lesson, made);
}

TEST_F(Learning, AQuestionBehindLearnTakesNoAnswer) {
  for (const char* id : {"mode.practice", "mode.learn"}) click(id);
  type("7");
  EXPECT_EQ(model().exercise.value_or(Exercise()).typed, "");
}

TEST_F(Learning, ChoosingABookStaysAtLearnAndChangesItsChapters) {
  click("mode.learn");
  EXPECT_TRUE(buttons().contains("kmp.7"));
  for (const char* id : {"book", "book.5"}) click(id);
  EXPECT_TRUE(buttons().contains("kmp.6") && !buttons().contains("kmp.7"));
}

}  // namespace
}  // namespace kmpviz
