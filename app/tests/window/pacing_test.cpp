#include "app/tests/window/lesson_test.hpp"
#include "core/lesson/playing.hpp"

namespace kmpviz {
namespace {

using Pacing = LessonTest;

TEST_F(Pacing, KeysButtonsAndPlayingStopByThePace) {
  open_example("The classic");
  for (const char* id : {"pace", "pace.jumps"}) click(id);
  const auto stop = [&](int count) { return model().replay->stop_after(0, count, Pace::Jumps); };
  ASSERT_GT(stop(4), 4);
  send({KeyPress{Key::Right}, KeyPress{Key::PageDown}, KeyPress{Key::Right}, KeyPress{Key::Left}});
  EXPECT_EQ(step(), stop(2));
  click("transport.next");
  EXPECT_EQ(step(), stop(3));
  letter(' ');
  gui_.draw_frame(size_, 0.5);
  EXPECT_EQ(step(), stop(4));
  EXPECT_THAT(gui_.title(), testing::EndsWith(" / 56"));
  click("speed.faster");
  EXPECT_GT(model().preferences.speed, 1);
  fill("pattern", "aab\n");
  EXPECT_EQ(model().view.pace, Pace::Jumps);
}

TEST_F(Pacing, PaceAndWhyAreOfferedOnlyWhereTheyApply) {
  const auto offered = [&] {
    if (has("pace")) click("pace");
    const std::pair items(has("pace.jumps"), has("switch.why"));
    if (model().menu) press(Key::Escape);
    return items;
  };
  EXPECT_EQ(offered(), std::pair(false, false));
  skip(1);
  EXPECT_EQ(offered(), std::pair(true, true));
  gui_.controller().dispatch(act::SetOptions{{.algorithm = "bf"}});
  settle();
  EXPECT_EQ(offered(), std::pair(true, false));
  for (int slide = 2; slide <= 3; slide++) {
    skip(1);
    EXPECT_EQ(offered(), std::pair(false, false));
    EXPECT_FALSE(model().shown_frame().why);
  }
}

TEST_F(Pacing, AProblemsWhyHoldsWhileItIsShown) {
  skip(1);
  send({KeyPress{Key::Right}, KeyPress{Key::Right}});
  const auto proves = [&] {
    return words_on_screen().find("no match is skipped") != std::string::npos;
  };
  EXPECT_FALSE(proves());
  EXPECT_TRUE(model().preferences.why);
  letter('w');
  EXPECT_TRUE(proves());
  for (const char* id : {"pace", "switch.why"}) click(id);
  EXPECT_FALSE(proves());
  EXPECT_FALSE(model().preferences.why);
}

TEST_F(Pacing, ARemoteGoesThroughEveryStopAndBack) {
  std::vector<Place> stops;
  const std::vector<LessonPage> pages = mixed_lesson().pages;
  for (int k = 0; k < std::ssize(pages); k++) {
    const ViewPage* page = pages[k].view_page();
    if (page == nullptr || page->view.mode == Mode::Practice) {
      stops.emplace_back(k, 0);
      continue;
    }
    for (const int stop : stops_of(*page, *make_replay(page->view.problem, page->view.mode), 100))
      stops.emplace_back(k, stop);
  }
  for (int round = 0; round < 2; round++) {
    for (const Key key : {Key::PageDown, Key::PageUp}) {
      for (const Place& stop : stops) {
        ASSERT_EQ(place(), stop);
        // A question that is put to the room shows its answer first.
        if (model().spot && key == Key::PageDown) press(key);
        press(key);
      }
      std::ranges::reverse(stops);
    }
    press(Key::F5);
  }
}

TEST_F(Pacing, PlayingEndsWithTheSlide) {
  skip(1);
  letter(' ');
  for (int k = 0; k < 3; k++) gui_.draw_frame(size_, 60);
  EXPECT_EQ(place(), Place(1, 45));
  EXPECT_FALSE(model().playing);
  letter(' ');
  EXPECT_EQ(place(), Place(1, 27));
}

TEST_F(Pacing, ASlideOfTextLeadsBackToTheLastInput) {
  EXPECT_THAT(words_on_screen(), HasSubstr("Is it right?"));
  click("mode.steps");
  EXPECT_FALSE(model().page.is_text);
  EXPECT_EQ(model().replay->problem().pattern.utf8(), "aabaaf");
}

}  // namespace
}  // namespace kmpviz
