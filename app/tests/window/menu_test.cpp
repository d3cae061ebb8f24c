#include "app/tests/layout_faults.hpp"
#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Menus : public InterfaceTest {
 protected:
  bool is_open() const { return model().menu.has_value(); }
  // The menu's item for the algorithm in use.
  int chosen() const {
    return static_cast<int>(std::ranges::find(algorithms(), &model().algorithm()) -
                            algorithms().begin());
  }
};

TEST_F(Menus, AClickPicksAnItemAndNotWhatLiesUnderIt) {
  EXPECT_THROW(place_of("algorithm.0"), std::runtime_error);
  click("algorithm");
  ASSERT_TRUE(place_of("stage").overlaps(place_of("algorithm.3")));
  click_at(place_of("algorithm.3").within(place_of("stage")).centre());
  EXPECT_FALSE(is_open());
  EXPECT_EQ(chosen(), 3);
  EXPECT_EQ(step(), 0);
}

TEST_F(Menus, AClickElsewhereOrEscOnlyClosesIt) {
  for (const char* elsewhere : {"algorithm", "menu", "transport.next", "mode.tables", "text"}) {
    click("algorithm");
    ASSERT_TRUE(is_open());
    click(elsewhere);
    EXPECT_FALSE(is_open()) << elsewhere;
  }
  type("x");
  control('c');
  click("algorithm");
  send({KeyPress{Key::Down}, KeyPress{Key::Escape}});
  EXPECT_FALSE(is_open());
  EXPECT_THAT(notice(), HasSubstr("Copied"));
  EXPECT_EQ(model().panel, Panel::None);
  EXPECT_EQ(model().current_page(), opening_model().current_page());
}

TEST_F(Menus, ArrowsMoveRoundTheListAndEnterPicks) {
  click("algorithm");
  send({KeyPress{Key::Down}, KeyPress{Key::Down}, KeyPress{Key::Up}});
  EXPECT_EQ(chosen(), 1);
  EXPECT_EQ(step(), 0);
  press(Key::Enter);
  EXPECT_EQ(chosen(), 2);
  click("algorithm");
  send({move_to(place_of("algorithm.0").centre())});
  send({KeyPress{Key::Up}, KeyPress{Key::Enter}});
  EXPECT_EQ(model().view.problem.options.base, 1);
}

TEST_F(Menus, OpeningOneLeavesTheField) {
  fill("pattern", "ab");
  click("algorithm");
  ASSERT_TRUE(is_open());
  type("c");
  EXPECT_EQ(pattern(), "ab");
}

TEST_F(Menus, AnotherKeyClosesItAndStillActs) {
  click("algorithm");
  press(Key::Right);
  EXPECT_FALSE(is_open());
  EXPECT_EQ(step(), 1);
}

TEST_F(Menus, ItClosesWhenItsControlGoes) {
  control('2');
  click("copy");
  send({Dropped{{SOURCE_DIR "/core/tests/fixtures/lesson-format-1.json"}}});
  EXPECT_EQ(model().view.mode, Mode::Compare);
  EXPECT_FALSE(is_open());
}

TEST_F(Menus, ShowLeadsToTheModesThatHaveNoTab) {
  const auto show = [&](int item) {
    click("figure");
    click("figure." + std::to_string(item));
    return model().view.mode;
  };
  control('2');
  EXPECT_EQ(show(1), Mode::Borders);
  EXPECT_THROW(place_of("mode.borders"), std::runtime_error);
  EXPECT_EQ(show(0), Mode::Tables);
  control('3');
  EXPECT_EQ(show(5), Mode::LinearTable);
  EXPECT_EQ(show(1), Mode::Compare);
  EXPECT_TRUE(model().frame.passes);
  EXPECT_EQ(show(4), Mode::Linear);
  for (const char* id : {"pace", "pace.jumps"}) click(id);
  press(Key::Right);
  EXPECT_EQ(step(), 6);
  EXPECT_EQ(show(0), Mode::Compare);
  EXPECT_FALSE(model().frame.passes);
}

TEST_F(Menus, TheListingFollowsTheBookUntilALanguageIsPicked) {
  const auto pick = [&](CodeLanguage language) {
    click("code");
    click("code." + std::to_string(kCodeLanguageNames.index_of(language)));
  };
  const auto read = [&](const char* book) {
    gui_.controller().dispatch(act::SetOptions{Options().in_book(book_named(book))});
    press(Key::Right);
  };
  read("clrs");
  EXPECT_THAT(words_on_screen(), HasSubstr("k = π[k]"));
  pick(CodeLanguage::Java);
  read("wangdao");
  EXPECT_THAT(words_on_screen(), HasSubstr("T.charAt(i)"));
  pick(CodeLanguage::C);
  EXPECT_EQ(model().preferences.code, std::nullopt);
}

TEST_F(Menus, TheLastItemOfTheListingsCopiesTheWholeProgram) {
  const std::string copy = "code." + std::to_string(kCodeLanguageNames.size());
  for (const char* id : {"code", copy.c_str()}) click(id);
  EXPECT_EQ(window_.clipboard(), kmpviz({"listing", "--listing", "cpp"}).out);
  for (const char* id : {"find", "find.1", "code", "code.5", "code", copy.c_str()}) click(id);
  EXPECT_EQ(model().preferences.code, CodeLanguage::Pseudocode);
  EXPECT_EQ(window_.clipboard(),
            kmpviz({"listing", "--listing", "python", "--question", "positions"}).out);
}

TEST_F(Menus, OpenListsAreLaidOutInBothLanguages) {
  for (const Language language : kLanguageNames.values()) {
    gui_.controller().dispatch(act::SetLanguage{language});
    for (const auto& [mode_key, id] :
         {std::pair('1', "algorithm"), std::pair('1', "code"), std::pair('1', "book"),
          std::pair('1', "find"), std::pair('2', "copy"), std::pair('3', "figure")}) {
      control(mode_key);
      click(id);
      const Scene& list = gui_.scenes().back();
      EXPECT_GE(list.labels.size(), 3U);
      EXPECT_EQ(layout_fault(list, place_of("menu.list")), "");
    }
  }
}

}  // namespace
}  // namespace kmpviz
