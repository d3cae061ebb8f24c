#include "app/tests/layout_faults.hpp"
#include "app/tests/window/lesson_test.hpp"

namespace kmpviz {
namespace {

class Presenting : public LessonTest {
 protected:
  void SetUp() override {
    LessonTest::SetUp();
    press(Key::F5);
  }
  void tap() { click_at({30, 20}); }
  bool is_blank() const {
    return std::ranges::all_of(gui_.scenes(), [](const Scene& scene) {
      return scene.shapes.empty() && scene.labels.empty();
    });
  }
};

TEST_F(Presenting, TheMouseAloneIsEnough) {
  tap();
  EXPECT_EQ(place(), Place(1, 27));
  click_at(place_of("stage").centre());
  const int second = step();
  EXPECT_GT(second, 28);
  click("bar.back");
  EXPECT_EQ(step(), 27);
  click("bar.forward");
  EXPECT_EQ(step(), second);
  for (const int slide : {2, 3, 4}) {
    tap();
    click("bar.next_problem");
    EXPECT_EQ(place(), Place(slide, 0));
  }
  tap();
  click("transport.leave");
  EXPECT_FALSE(model().presenting);
}

TEST_F(Presenting, TheBarGoesUnlessTheMouseRestsOnIt) {
  const auto wait = [&] {
    // Once for a tooltip, and once for the bar.
    for (int drawn = 0; drawn < 2; drawn++)
      gui_.draw_frame(size_, gui_.seconds_until_frame().value_or(0));
  };
  send({move_to({30, 20})});
  const Point on_bar = place_of("bar.back").centre();
  wait();
  EXPECT_FALSE(has("bar.card"));
  send({move_to(on_bar)});
  wait();
  EXPECT_TRUE(has("bar.card"));
  EXPECT_EQ(gui_.seconds_until_frame(), std::nullopt);
  press(Key::Right);
  EXPECT_FALSE(has("bar.card"));
}

TEST_F(Presenting, WhateverEndsABlankDoesNothingElse) {
  skip(1);
  letter('b');
  EXPECT_TRUE(is_blank());
  press(Key::PageDown);
  EXPECT_FALSE(is_blank());
  letter('.');
  EXPECT_TRUE(is_blank());
  tap();
  EXPECT_FALSE(is_blank());
  EXPECT_EQ(place(), Place(1, 27));
  skip(2);
  for (const char key : {'b', 'b', '.', '.'}) letter(key);
  EXPECT_FALSE(is_blank());
  EXPECT_EQ(model().exercise.value_or(Exercise()).typed, "");
}

TEST_F(Presenting, AWhatIfIsTypedInFullScreenAndTheLessonGoesOn) {
  gui_.controller().dispatch(act::RememberBook{"clrs"});
  skip(1);
  press(Key::Right);
  const Place left = place();
  control('p');
  type("ab");
  EXPECT_FALSE(has("mode.steps"));
  EXPECT_EQ(layout_fault(gui_.scenes().at(1), place_of("panel.outside")), "");
  type("\n");
  EXPECT_EQ(model().panel, Panel::None);
  send({move_to({30, 20})});
  click("bar.what_if");
  type("bab");
  press(Key::PageDown);
  EXPECT_EQ(model().view.problem, (Problem{Text("bab"), Text("ab")}));
  EXPECT_TRUE(model().presenting);
  send({KeyPress{Key::End}, KeyPress{Key::PageDown}});
  EXPECT_EQ(place(), left);
  EXPECT_EQ((LessonPage{model().page.caption, model().opened_page()}), mixed_lesson().pages[1]);
}

TEST_F(Presenting, AClickedCellShowsItsWorking) {
  skip(2);
  click_hotspot(Hotspot::Target::TablesCell, 2, "prefix");
  EXPECT_THAT(words_on_screen(), HasSubstr("next[2] by hand"));
  click_hotspot(Hotspot::Target::TablesCell, 2, "prefix");
  EXPECT_THAT(words_on_screen(), Not(HasSubstr("next[2] by hand")));
  const Rect cell = gui_.scenes().front().hotspots.back().rect;
  click_at({cell.right() + 1, cell.centre().y});
  EXPECT_EQ(place(), Place(2, 0));
}

TEST_F(Presenting, AQuestionTrapsNeitherRemoteNorMouse) {
  skip(3);
  type("7");
  press(Key::PageDown);
  EXPECT_THAT(words_on_screen(), HasSubstr("The answer is"));
  press(Key::PageDown);
  EXPECT_EQ(place(), Place(4, 0));
  send({KeyPress{Key::PageUp}, KeyPress{Key::F5}});
  gui_.dispatch(act::Enter{Room::Lesson});
  settle();
  click("lesson.next");
  EXPECT_EQ(place(), Place(4, 0));
}

TEST_F(Presenting, ALongNoteLeavesEachModeWhole) {
  const Problem problem{Text("aabaabaafa"), Text("aabaaf"), {.algorithm = "nextval", .all = true}};
  for (const Size size : {Size{256, 192}, Size{320, 180}}) {
    size_ = size;
    for (const Mode mode : kModeNames.values()) {
      gui_.controller().dispatch(act::OpenPage{
          page_of({problem, mode, 7},
                  {prose_of("A title"), prose_of(repeated("No match was passed over. ", 10))})});
      for (int round = 0; round < 2; round++) {
        press(Key::F5);
        const Scene& scene = gui_.scenes().front();
        EXPECT_EQ(
            layout_fault(scene, {0, 0, size.width / gui_.scale(), size.height / gui_.scale()}), "")
            << kModeNames[mode];
        EXPECT_THAT(scene.lost, testing::IsEmpty()) << kModeNames[mode];
      }
    }
  }
}

TEST_F(Presenting, CellsGrow) {
  skip(1);
  const auto pitch = [&] { return gui_.scenes().front().columns.pitch; };
  const double presented = pitch() * gui_.scale();
  press(Key::Escape);
  EXPECT_GT(presented, pitch() * gui_.scale());
}

}  // namespace
}  // namespace kmpviz
