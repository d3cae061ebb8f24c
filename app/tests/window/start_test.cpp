#include "app/gui/start.hpp"
#include "app/gui/model/kept.hpp"
#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

using testing::HasSubstr;

class Starting : public InterfaceTest {};

// A replay whose picture and words break an invariant at step 1.
class BrokenReplay : public Replay {
 public:
  explicit BrokenReplay(const Replay& sound) : Replay(sound.problem(), sound.notation(0)) {
    timeline_ = sound.timeline();
    searched_ = sound.searched();
  }
  int next_landmark(int /*step*/, int /*direction*/) const override {
    throw std::logic_error("no landmark");
  }

 private:
  Narration tell(const Frame& /*frame*/, const Words& /*words*/) const override {
    return {"sound"};
  }
  void paint_stage(Pen& /*pen*/, const Rect& /*rect*/, const Frame& frame) const override {
    if (frame.step == 1) throw std::logic_error("no picture");
  }
  void paint_side(Pen& /*pen*/, const Rect& /*rect*/, const Rect& /*corner*/,
                  const Frame& /*frame*/) const override {}
};

TEST_F(Starting, ALastInputThatCannotBeRunIsSetAsideAndCanBeBroughtBack) {
  std::string many;
  for (char32_t point = U'一'; point < U'一' + 3300; point++) many += to_utf8(point);
  const View too_large{{Text("abc"), Text(many), {.algorithm = "automaton"}}};
  Store(".").sync({.place = Place{too_large}});

  const Model opened = kmpviz::opening_model({}, Store("."));
  EXPECT_EQ(opened.view, view_of(examples().pages.front()));
  const Notice said = opened.notice.value_or(Notice());
  EXPECT_THAT(said.say(kEnglish), HasSubstr("in 3 symbols) was not opened"));
  EXPECT_EQ(settings_of(opened).place, std::nullopt);

  Controller controller(opened, {fonts_, [] {}});
  controller.dispatch(act::Undo{-1});
  while (controller.model().busy) controller.poll();
  EXPECT_EQ(controller.model().view.problem.pattern, too_large.problem.pattern);
  EXPECT_FALSE(controller.model().notice.has_value());
}

TEST_F(Starting, ComesBackToTheLessonAndItsPage) {
  const auto restarted = [&](const Launch& launch = {}) {
    Store(".").sync(settings_of(model()));
    return kmpviz::opening_model(launch, Store("."));
  };
  save_lesson("saved.json", examples());
  for (const Action& opening : {Action(act::TakeLesson{{course_named("which-one-wins")}}),
                                Action(act::OpenFile{{FileRole::Lesson, "saved.json"}})}) {
    gui_.dispatch(opening);
    settle();
    for (int k = 0; k < 2; k++) send({KeyPress{.key = Key::Right, .control = true}});
    const Model again = restarted();
    EXPECT_EQ(std::tuple(again.lesson.content, again.lesson.playing, again.page.caption,
                         again.frame.step),
              std::tuple(model().lesson.content, 2, model().page.caption, step()));
  }
  control('l');
  click("lesson.down");
  const Model with_draft = restarted();
  EXPECT_EQ(
      std::tuple(with_draft.lesson.content, with_draft.lesson.playing, with_draft.lesson.draft),
      std::tuple(model().lesson.content, 3, model().lesson.draft));
  const Model with_other =
      restarted({.lesson = LessonFile{course_named("which-one-wins"), "other.json"}});
  EXPECT_EQ(with_other.other_drafts.at(model().lesson.draft).lesson, model().lesson.content);
}

TEST_F(Starting, AsksForTheBookUntilTheQuestionHasBeenClosed) {
  for (int start = 0; start < 2; start++) {
    Store store(".");
    Model opened = kmpviz::opening_model({}, store);
    ASSERT_TRUE(opened.menu.has_value());
    if (start == 1) update(opened, act::SetMenu{});
    store.sync(settings_of(opened));
  }
  EXPECT_FALSE(kmpviz::opening_model({}, Store(".")).menu.has_value());
}

TEST_F(Starting, ALinkReplacesTheRememberedInputOnlyOnceItIsEdited) {
  gui_.dispatch(act::OpenLink{"#text=abab&pattern=ab&radix=7&lanes=bf,z&algorithm=z&stop-early=1"});
  settle();
  EXPECT_THAT(notice(), HasSubstr("stop-early, radix, lanes"));
  EXPECT_EQ(model().link(), "#text=abab&pattern=ab&algorithm=z&base=0&step=0");
  click("mode.tables");
  EXPECT_EQ(settings_of(model()).place, std::nullopt);
  fill("pattern", "ba\n");
  EXPECT_EQ(settings_of(model()).place.value_or(Place()).view.problem.pattern, Text("ba"));
}

TEST_F(Starting, ABrokenInvariantIsToldAndTheWindowGoesOn) {
  const auto sound = model().replay;
  gui_.dispatch(
      act::Show{{.view = model().view, .replay = std::make_shared<BrokenReplay>(*sound)}});
  press(Key::Right);
  EXPECT_THAT(words_on_screen(), HasSubstr("no picture"));
  send({KeyPress{.key = Key::Right, .shift = true}});
  EXPECT_THAT(notice(), HasSubstr("a bug in kmpviz: no landmark"));
  gui_.dispatch(act::SetOptions{{.algorithm = "absent"}});
  settle();
  EXPECT_THAT(notice(), HasSubstr("no algorithm absent"));
  press(Key::Right);
  EXPECT_THAT(words_on_screen(), HasSubstr("sound"));
}

}  // namespace

}  // namespace kmpviz
