// Tooltips, scrollbars and the place of notices.
#include "app/gui/widgets/tooltip.hpp"
#include "app/tests/layout_faults.hpp"
#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Explaining : public InterfaceTest {
 protected:
  std::string tip_after_resting_on(Point place) {
    send({move_to(place)});
    EXPECT_THAT(gui_.scenes().back().labels, testing::IsEmpty());
    if (const auto wait = gui_.seconds_until_frame()) gui_.draw_frame(size_, *wait);
    std::string tip;
    for (const Label& label : gui_.scenes().back().labels) tip += label.text;
    return tip;
  }
  void fail_twice() {
    fill("pattern", "AABAAF\n");
    send({Dropped{{"absent"}}});
    ASSERT_FALSE(model().advice.empty());
  }
};

TEST_F(Explaining, EveryControlWithoutWordsHasATip) {
  const auto expect_tips = [&] {
    for (const Control& control : gui_.controls()) {
      const auto has_words = [&](const Scene& scene) {
        return std::ranges::any_of(scene.labels, [&](const Label& label) {
          return control.rect.contains(label.box.centre()) &&
                 std::ranges::any_of(
                     label.text, [](unsigned char c) { return std::isalpha(c) != 0 || c > 0xE2; });
        });
      };
      if (control.kind != Control::Kind::Button ||
          has_words(gui_.scenes().at(static_cast<int>(control.layer))))
        continue;
      EXPECT_THAT(kEnglish(tip_key(control)), HasSubstr("(")) << control.id;
    }
  };
  fail_twice();
  click("menu.settings");
  expect_tips();
  press(Key::F5);
  send({move_to({100, 100})});
  expect_tips();
}

TEST_F(Explaining, ATipComesAfterARestAndNeedsNoMoreFrames) {
  EXPECT_EQ(tip_after_resting_on(place_of("transport.next").centre()), "Forward (→)");
  EXPECT_EQ(gui_.seconds_until_frame(), std::nullopt);
  send({kMouseDown, kMouseUp});
  EXPECT_EQ(tip_after_resting_on(place_of("stage").centre()), "");
}

TEST_F(Explaining, WhatIsCutShortShowsWhole) {
  const std::string text = repeated("abc", 30);
  fill("text", text + "\n");
  EXPECT_EQ(tip_after_resting_on(place_of("text").centre()), text);
}

TEST_F(Explaining, NoticesCoverNothing) {
  fail_twice();
  for (const char mode : {'1', '2', '3'}) {
    for (int presenting = 0; presenting < 2; presenting++) {
      control(mode);
      press(Key::F5);
      send({KeyPress{Key::End}, Dropped{{"absent"}}});
      EXPECT_EQ(layout_fault(gui_.scenes().front(), {0, 0, 1280, 720}), "");
      for (const char* id : {"notice.card", "advice.0.card"}) {
        EXPECT_FALSE(place_of(id).overlaps(Screen(size_, parts_of(model())).body));
        for (const Label& label : gui_.scenes().front().labels)
          EXPECT_FALSE(label.box.overlaps(place_of(id))) << label.text;
      }
    }
  }
}

TEST_F(Explaining, APanelThatDoesNotFitScrolls) {
  fail_twice();
  for (const char* id : {"menu.export", "export.scope.1"}) click(id);
  size_ = {400, 200};
  density_ = 0.6;
  settle();
  const std::string last = "export.write";
  const auto shows_last = [&] { return place_of("panel.card").contains(place_of(last)); };
  EXPECT_FALSE(place_of("panel.card").overlaps(place_of("notice.card")));
  EXPECT_FALSE(shows_last());
  send({move_to(place_of("export.scope.1").centre()), Wheel{-40}});
  EXPECT_TRUE(shows_last());
  EXPECT_EQ(layout_fault(gui_.scenes().at(1), place_of("panel.card")), "");
  const Rect bar = place_of("panel.scrollbar");
  click_at({bar.centre().x, bar.y + 5});
  EXPECT_FALSE(shows_last());
  for (int tabs = 0; tabs < 80 && gui_.focused() != last; tabs++) press(Key::Tab);
  EXPECT_TRUE(shows_last());
}

TEST_F(Explaining, SpacesShowInTheAnswer) {
  ask_about_input(1);
  type("0 1");
  EXPECT_THAT(words_on_screen(), HasSubstr("0␣1"));
  press(Key::Escape);
  EXPECT_THAT(words_on_screen(), HasSubstr("0␣1"));
}

}  // namespace
}  // namespace kmpviz
