// The narrow layout, used by a finger alone.
#include <fmt/format.h>

#include <set>

#include "app/gui/spoken.hpp"
#include "app/tests/layout_faults.hpp"
#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Phone : public InterfaceTest {
 protected:
  void SetUp() override { turn_to({390, 844}); }

  // At a quarter of the pixels, since a frame in software costs by the pixel.
  void turn_to(Size points) {
    size_ = {points.width / 2, points.height / 2};
    density_ = 0.5;
    settle();
  }
  void stroke(Point from, Point to, double seconds = 0.1) {
    const auto at = [&](Touch::Stage stage, Point unit, double when) {
      return Touch{stage, move_to(unit).pixel, when};
    };
    send({at(Touch::Stage::Down, from, 0), at(Touch::Stage::Move, to, seconds),
          at(Touch::Stage::Up, to, seconds)});
  }
  void tap(const std::string& id) {
    for (int tries = 0; tries < 20 && place_of(id).bottom() > place_of_card().bottom(); tries++)
      stroke({200, 250}, {200, 150});
    stroke(place_of(id).centre(), place_of(id).centre());
  }
  Rect place_of_card() const {
    const bool scrolls = model().panel != Panel::None && !model().menu;
    return scrolls ? place_of("panel.card").inset(0, 8) : Rect{0, 0, 1000, 1000};
  }
  void answer_rightly() {
    tap("answer");
    type(fmt::format("{}", fmt::join(model().exercise.value_or(Exercise()).question.key, " ")));
    tap("practice.check");
  }

  void do_part_of_task() {
    const Task& task = *model().task;
    const int answer = task.part(model().attempt).answer;
    if (task.input() == Task::Input::Number) return tap("number." + std::to_string(answer));
    const Scene& scene = gui_.scenes().front();
    if (task.input() == Task::Input::Cell) {
      const Point cell = std::ranges::find(scene.hotspots, answer, &Hotspot::index)->rect.centre();
      return stroke(cell, cell);
    }
    const Point from{place_of("task").x + 20, place_of("task").centre().y};
    stroke(from, {from.x + (answer - task.place(model().attempt)) * scene.columns.pitch, from.y});
  }

  void look() {
    for (const Scene& scene : gui_.scenes()) {
      for (const std::string& fault : reading_faults(scene, {0, 0, 390, 844}))
        faults_.insert(fault);
    }
    for (const Control& control : gui_.controls()) {
      if (control.kind != Control::Kind::Backdrop &&
          std::min(control.rect.width, control.rect.height) < 39.99)
        faults_.insert("too small to hit: " + control.id);
    }
  }
  std::string faults() const { return joined({faults_.begin(), faults_.end()}, "\n"); }

  std::set<std::string> faults_;
};

TEST_F(Phone, StepsByButtonsSwipesAndTheTimeline) {
  for (const Size points : {Size{844, 390}, Size{390, 844}}) {
    turn_to(points);
    tap("transport.first");
    tap("transport.next");
    stroke({300, 250}, {150, 260});
    EXPECT_EQ(step(), model().replay->stop_after(0, 2, model().view.pace));
    stroke({150, 250}, {300, 250});
    stroke({150, 250}, {170, 250});
    stroke({150, 200}, {160, 350});
    stroke({300, 250}, {150, 250}, 1);
    EXPECT_EQ(step(), model().replay->stop_after(0, 1, model().view.pace));
  }
  const Rect timeline = place_of("timeline");
  stroke(timeline.centre(), {timeline.right(), timeline.centre().y});
  EXPECT_EQ(step(), model().replay->last_step());
}

TEST_F(Phone, HasLargeWordsAndTargetsInEveryPanel) {
  for (const auto language : kLanguageNames.values()) {
    gui_.dispatch(act::SetLanguage{language});
    for (const char* id : {"menu.open", "menu.lesson", "menu.export", "menu.settings", "menu.help",
                           "book", "algorithm", "pace", "find"}) {
      tap("menu");
      look();
      tap(id);
      look();
      EXPECT_TRUE(model().menu || model().panel != Panel::Menu) << id;
      if (model().menu) press(Key::Escape);
      tap("panel.close");
    }
    for (const char* id : {"mode.tables", "mode.compare", "mode.practice", "mode.steps"}) {
      tap("menu");
      tap(id);
      look();
      if (has("narrow.side")) tap("narrow.side");
      look();
    }
  }
  EXPECT_EQ(faults(), "");
}

TEST_F(Phone, FinishesTheCourseByHandAndGoesOnToPractice) {
  for (const char* id : {"menu", "mode.learn"}) tap(id);
  look();
  tap("learn.continue");
  for (int taps = 0; taps < 150 && !has("lesson.practise"); taps++) {
    look();
    if (has("task.show")) {
      do_part_of_task();
    } else {
      tap("lesson.next");
    }
  }
  tap("lesson.practise");
  EXPECT_TRUE(model().shows_overview() && !model().in_lesson());
  EXPECT_EQ(model().view.problem.options, Options());
  EXPECT_EQ(model().course.finished.size(), 7U);
  EXPECT_EQ(faults(), "");
}

TEST_F(Phone, ReplacesAMissedNumberWithTheNextTry) {
  ask_about_input(0);
  for (const char* typed : {"3", "4"}) {
    tap("answer");
    type(typed);
    tap("practice.check");
    EXPECT_EQ(model().exercise.value_or(Exercise()).typed, typed);
  }
}

TEST_F(Phone, PractisesEachKindEitherWayUp) {
  for (const Size points : {Size{390, 844}, Size{844, 390}}) {
    turn_to(points);
    for (const int number : {1, 2, 0}) {
      ask_about_input(number);
      answer_rightly();
      EXPECT_THAT(spoken_view(gui_), HasSubstr("Right."));
      for (const char* id : {"practice.show", "practice.back", "practice.next", "lesson.leave"}) {
        if (points.width == 390) look();
        tap(id);
      }
    }
  }
  EXPECT_EQ(faults(), "");
}

TEST_F(Phone, ATapOnTheCellsOfAQuestionOpensItsField) {
  ask_about_input(1);
  tap("stage");
  EXPECT_EQ(gui_.focused(), "answer");
}

}  // namespace
}  // namespace kmpviz
