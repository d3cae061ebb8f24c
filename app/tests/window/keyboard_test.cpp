#include <set>

#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class KeysAlone : public InterfaceTest {
 protected:
  void reach(const std::string& id) {
    for (int tabs = 0; tabs < 80 && gui_.focused() != id; tabs++) press(Key::Tab);
    ASSERT_EQ(gui_.focused(), id);
  }
  void use(const std::string& id) {
    const bool is_in_menu = id.starts_with("menu.");
    reach(is_in_menu ? "menu" : id);
    press(Key::Enter);
    if (!is_in_menu) return;
    for (int presses = 0; presses < 9 && gui_.highlighted() != id; presses++) press(Key::Down);
    press(Key::Enter);
  }
  void pick(const std::string& menu, int item) {
    use(menu);
    for (int presses = 0; presses < 30 && model().menu.value_or(OpenMenu()).highlighted != item;
         presses++)
      press(Key::Down);
    press(Key::Enter);
  }

  bool focus_is_seen() const {
    const Rect place = place_of(gui_.focused());
    return std::ranges::any_of(gui_.scenes(), [&](const Scene& scene) {
      return std::ranges::any_of(scene.shapes, [&](const auto& shape) {
        const auto* box = std::get_if<Box>(&shape);
        return box != nullptr && (box->outline == Ink::Text || box->outline == Ink::I) &&
               box->thickness >= stroke::kNormal && box->rect.contains(place) &&
               box->rect.width < place.width + 10;
      });
    });
  }

  // Whatever a click can reach, but for the cards, the room around them and the scrollbars.
  std::set<std::string> clickable() const {
    std::set<std::string> ids;
    for (const Control& control : gui_.controls()) {
      const std::string& id = control.id;
      if (id == "panel.outside") break;
      const bool is_idle_picture =
          id == "stage" && (model().is_asking() || gui_.scenes().front().hotspots.empty());
      const bool is_for_mouse = id == "task" || id.ends_with(".card") ||
                                id.ends_with(".scrollbar") || id.ends_with(".clear");
      if (!is_for_mouse && !is_idle_picture) ids.insert(id);
    }
    return ids;
  }

  void expect_all_reached() {
    seen_.insert(model().panel);
    std::set<std::string> reached;
    for (press(Key::Tab); reached.insert(gui_.focused()).second; press(Key::Tab))
      ASSERT_TRUE(focus_is_seen()) << gui_.focused();
    for (const std::string& id : clickable())
      EXPECT_TRUE(reached.contains(id)) << id << " among " << testing::PrintToString(reached);
  }

  void expect_all_reached_and_close() {
    ASSERT_NE(model().panel, Panel::None);
    expect_all_reached();
    press(Key::Escape);
    ASSERT_EQ(model().panel, Panel::None);
  }

  std::set<Panel> seen_;
};

TEST_F(KeysAlone, ReachEveryControlOfEveryPanel) {
  expect_all_reached();
  for (const char* id : {"menu.open", "menu.export", "menu.settings", "menu.help", "go.open"}) {
    use(id);
    expect_all_reached_and_close();
    EXPECT_TRUE(std::string(id).starts_with(gui_.focused() + ".") || gui_.focused() == id) << id;
  }
  for (const int item : {2, 5}) {
    pick("find", item);
    expect_all_reached_and_close();
  }
  use("menu.lesson");
  for (const char* id : {"lesson.add", "lesson.add"}) use(id);
  expect_all_reached();
  use("lesson.file");
  expect_all_reached();
  use("lesson.new");
  EXPECT_EQ(gui_.focused(), "discard.keep");
  expect_all_reached();
  use("discard.discard");
  EXPECT_TRUE(model().lesson.content.pages.empty());
  press(Key::Escape);
  use("strip.close");

  use("transport.present");
  use("bar.what_if");
  expect_all_reached_and_close();
  use("transport.leave");
  use("mode.compare");
  use("generate.open");
  expect_all_reached_and_close();
  const int last = static_cast<int>(model().offered_algorithms().size()) - 1;
  pick("lanes", last);
  press(Key::Escape);
  pick("lanes", last + 3);
  type("11");
  EXPECT_EQ(model().view.problem.options.own.at("modulus"), 11);
  expect_all_reached_and_close();
  use("mode.practice");
  use("menu.worksheet");
  expect_all_reached_and_close();
  size_ = {195, 422};
  density_ = 0.5;
  settle();
  use("menu");
  expect_all_reached_and_close();
  EXPECT_EQ(std::ssize(seen_), enumerator_count<Panel>());
}

TEST_F(KeysAlone, ReachEveryControlOfEveryMode) {
  control('c');
  for (const char* id :
       {"mode.tables", "mode.compare", "mode.practice", "round.papers", "round.try.0"}) {
    use(id);
    expect_all_reached();
  }
  EXPECT_TRUE(model().takes_choice());
  use("lesson.leave");
  use("mode.learn");
  expect_all_reached();
  use("learn.continue");
  expect_all_reached();
}

TEST_F(KeysAlone, MoveThroughAPanelByArrows) {
  use("menu.settings");
  ASSERT_EQ(gui_.focused(), "settings.language.0");
  for (const Key key : {Key::Down, Key::Right, Key::Enter}) press(key);
  EXPECT_EQ(model().preferences.theme, Theme::Dark);
  for (int presses = 0; presses < 3; presses++) press(Key::Down);
  send({KeyPress{.character = ' '}});
  EXPECT_TRUE(model().preferences.motion);
  EXPECT_EQ(step(), 0);
  press(Key::PageDown);
  EXPECT_EQ(step(), 1);
}

TEST_F(KeysAlone, StillStepAtOnce) {
  pick("algorithm", 2);
  ASSERT_EQ(gui_.focused(), "algorithm");
  press(Key::Right);
  EXPECT_EQ(step(), 1);
  EXPECT_EQ(gui_.focused(), "");
  press(Key::Tab);
  EXPECT_EQ(gui_.focused(), "find");
  press(Key::PageDown);
  EXPECT_EQ(step(), 2);
}

TEST_F(KeysAlone, ChooseACellAndMoveALongText) {
  control('2');
  press(Key::End);
  use("stage");
  for (const Key key : {Key::Down, Key::Right, Key::Right, Key::Enter}) press(key);
  ASSERT_TRUE(model().frame.selected.has_value());
  const int index = model().frame.selected.value_or(TablesCell()).index;
  for (const Key key : {Key::Left, Key::Enter}) press(key);
  EXPECT_EQ(model().frame.selected.value_or(TablesCell()).index, index - 1);
  for (const Key key : {Key::Escape, Key::Home}) press(key);
  EXPECT_EQ(step(), 0);

  control('t');
  type(repeated("x", 200) + "\n");
  control('1');
  press(Key::Down);
  use("stage");
  for (int presses = 0; presses < 12; presses++) press(Key::Right);
  EXPECT_GT(gui_.scenes().front().columns.first, 0);
}

}  // namespace
}  // namespace kmpviz
