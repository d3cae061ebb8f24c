#include "app/gui/start.hpp"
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
  SettingsFile(".").keep({.last = too_large});

  const Model opened = kmpviz::opening_model({}, SettingsFile("."));
  EXPECT_EQ(opened.view, view_of(examples().pages.front()));
  const Notice said = opened.notice.value_or(Notice());
  EXPECT_THAT(said.say(kEnglish), HasSubstr("in 3 symbols) was set aside"));
  EXPECT_EQ(said.set_aside, too_large);

  Controller controller(opened, {fonts_, [] {}});
  controller.dispatch(act::Undo{-1});
  while (controller.model().busy) controller.poll();
  EXPECT_EQ(controller.model().view.problem.pattern, too_large.problem.pattern);
  EXPECT_FALSE(controller.model().notice.has_value());
}

TEST_F(Starting, ABrokenInvariantIsToldAndTheWindowGoesOn) {
  const auto sound = model().replay;
  gui_.dispatch(
      act::Show{{.view = model().view, .replay = std::make_shared<BrokenReplay>(*sound)}});
  press(Key::Right);
  EXPECT_THAT(words_on_screen(), HasSubstr("no picture"));
  send({KeyPress{.key = Key::Right, .shift = true}});
  EXPECT_THAT(notice(), HasSubstr("a fault in kmpviz itself: no landmark"));
  gui_.dispatch(act::SetOptions{{.algorithm = "absent"}});
  settle();
  EXPECT_THAT(notice(), HasSubstr("no algorithm absent"));
  press(Key::Right);
  EXPECT_THAT(words_on_screen(), HasSubstr("sound"));
}

}  // namespace

}  // namespace kmpviz
