#include "app/tests/window/interface_test.hpp"
#include "core/lesson/guided.hpp"

namespace kmpviz {
namespace {

class Learning : public InterfaceTest {
 protected:
  void start_for_the_first_time() {
    gui_.controller().dispatch(act::SetMenu{OpenMenu{kBookQuestion}});
    settle();
  }
  std::string title() const { return model().page.caption.title.in(Language::English); }
};

TEST_F(Learning, TheLessonIsOfferedOnceTheBookIsChosen) {
  start_for_the_first_time();
  send({KeyPress{Key::Down}, KeyPress{Key::Enter}});
  EXPECT_THAT(words_on_screen(), HasSubstr("New to KMP?"));
  press(Key::Enter);
  EXPECT_EQ(model().lesson.content, guided_lesson(book_named("wangdao")));
  EXPECT_EQ(model().lesson.playing, 0);
}

TEST_F(Learning, ALessonThatWasDeclinedIsUnderLearn) {
  start_for_the_first_time();
  for (const char* id : {"ask_book.5", "offer_lesson.1"}) click(id);
  EXPECT_FALSE(model().in_lesson() || model().menu);
  for (const char* id : {"menu.learn", "learn.lesson"}) click(id);
  EXPECT_EQ(model().lesson.content, guided_lesson(book_named("clrs")));
}

TEST_F(Learning, ItsQuestionIsAboutItsOwnStepAndLeadsOn) {
  control('4');
  press(Key::F4);
  for (const char* id : {"menu.learn", "learn.lesson"}) click(id);
  for (int presses = 0; presses < 90 && title() != "Your turn"; presses++) press(Key::PageDown);
  EXPECT_EQ(step(), model().view.step);
  fill("answer", "3\n");
  EXPECT_EQ(model().practice.history.tally(QuestionKind::Predict).right, 1);
  press(Key::Enter);
  EXPECT_EQ(title(), "Each entry from the ones before");
}

}  // namespace
}  // namespace kmpviz
