#include "app/tests/layout_faults.hpp"
#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Books : public InterfaceTest {
 protected:
  const Options& options() const { return model().replay->problem().options; }
  bool shows(const std::string& id) const {
    return std::ranges::count(gui_.controls(), id, &Control::id) > 0;
  }
  void pick(const std::string& menu, std::ptrdiff_t item) {
    click(menu);
    click(menu + "." + std::to_string(item));
  }
  void pick_book(const std::string& name) { pick("book", &book_named(name) - books().data()); }
  void kind() {
    gui_.controller().dispatch(act::SetMenu{OpenMenu{kBookQuestion}});
    settle();
  }
};

TEST_F(Books, OneChoiceSetsFormBaseAndNamesInEveryMode) {
  pick_book("clrs");
  const Options clrs{.algorithm = "minus-one", .base = 1, .all = true, .book = "clrs"};
  EXPECT_EQ(model().preferences.book, "clrs");
  EXPECT_EQ(model().page.caption.note, Prose());
  for (const char mode : {'1', '2'}) {
    control(mode);
    EXPECT_EQ(options(), clrs) << mode;
    EXPECT_THAT(words_on_screen(), HasSubstr("π")) << mode;
  }
  control('4');
  EXPECT_THAT(words_on_screen(), HasSubstr("π"));
  press(Key::Enter);
  EXPECT_NE(model().replay->problem().pattern.utf8(), pattern());
  EXPECT_EQ(options().ending_as_printed({}), clrs);
  control('3');
  EXPECT_THAT(words_on_screen(), Not(HasSubstr("next")));
}

TEST_F(Books, WorksheetsAndExportsAreInIt) {
  pick_book("acwing");
  press(Key::End);
  for (const char* id : {"menu.export", "export.write", "mode.practice", "menu.worksheet",
                         "worksheet.format.1", "worksheet.write"})
    click(id);
  kmpviz({"worksheet", "--book", "acwing", "--seed", "7", "--answers", "-o", "same.md"});
  EXPECT_EQ(read_file("worksheet.md"), read_file("same.md"));
  EXPECT_THAT(read_file("kmpviz.svg"), testing::AllOf(HasSubstr(">ne<"), Not(HasSubstr("next["))));
}

TEST_F(Books, ItsFormsComeFirstWithTheRestAndTheBaseBelow) {
  pick_book("wikipedia");
  pick("algorithm", 0);
  EXPECT_EQ(options().algorithm, "bf");
  send({KeyPress{.character = '2', .alt = true}});
  EXPECT_EQ(options().algorithm, "nextval");
  pick("algorithm", 2);
  pick("algorithm", std::ssize(algorithms()) + 1);
  EXPECT_EQ(options(), (Options{.algorithm = "prefix", .base = 1, .book = "wikipedia"}));
}

TEST_F(Books, WhatDoesNotApplyIsNotShown) {
  const auto finds = [&] {
    click("find");
    const auto count = std::ranges::count_if(
        gui_.controls(), [](const Control& each) { return each.id.starts_with("find."); });
    press(Key::Escape);
    return count;
  };
  EXPECT_FALSE(shows("copy") || shows("figure"));
  EXPECT_EQ(finds(), 6);
  gui_.controller().dispatch(act::SetOptions{{"horspool"}});
  EXPECT_EQ(finds(), 5);
  control('2');
  EXPECT_EQ(finds(), 4);
  pick("figure", 1);
  EXPECT_FALSE(shows("copy") || shows("find"));
  click("algorithm");
  EXPECT_THAT(words_on_screen(), Not(HasSubstr("Brute force")));
  control('4');
  EXPECT_FALSE(shows("find"));
}

TEST_F(Books, TheCopyMenuCopiesWhatTheSubcommandPrints) {
  pick_book("wangdao");
  control('2');
  pick("copy", 1);
  EXPECT_EQ(window_.clipboard(),
            kmpviz({"table", "--book", "wangdao", "--pattern", "aabaaf", "--format", "latex"}).out);
  pick("copy", 2);
  EXPECT_THAT(window_.clipboard(), testing::EndsWith("\nnextval,0,0,2,0,0,3\n"));
}

TEST_F(Books, TheQuestionIsAnsweredByKeysOrMouse) {
  kind();
  send({KeyPress{Key::Down}, KeyPress{Key::Enter}});
  EXPECT_EQ(model().preferences.book, "wangdao");
  EXPECT_EQ(options(), (Options{.algorithm = "next", .base = 1, .book = "wangdao"}));
  kind();
  click("ask_book.0");
  EXPECT_EQ(model().preferences.book, "plain");
  EXPECT_FALSE(shows("ask_book"));
}

TEST_F(Books, TheQuestionCanBeDismissed) {
  for (const char* id : {"ask_book.close", "mode.tables"}) {
    kind();
    click(id);
    EXPECT_FALSE(shows("ask_book")) << id;
  }
  for (const Key key : {Key::Escape, Key::Right}) {
    kind();
    press(key);
    EXPECT_FALSE(shows("ask_book"));
  }
  EXPECT_EQ(step(), 1);
  EXPECT_EQ(model().view, view_of(examples().pages.front()));
  EXPECT_EQ(model().page.caption, examples().pages.front().caption);
  EXPECT_EQ(model().preferences.book, std::nullopt);
}

TEST_F(Books, TheQuestionAndTheRowAreLaidOutInBothLanguages) {
  size_ = {256, 192};
  for (const Language language : kLanguageNames.values()) {
    gui_.controller().dispatch(act::SetLanguage{language});
    kind();
    EXPECT_EQ(layout_fault(gui_.scenes().back(), place_of("ask_book")), "");
    EXPECT_THAT(gui_.scenes().back().lost, testing::IsEmpty());
    press(Key::Escape);
    for (const Book& book : books()) {
      gui_.controller().dispatch(act::SetBook{book.name});
      settle();
      EXPECT_THAT(gui_.scenes().front().lost, testing::IsEmpty()) << book.name;
    }
  }
}

TEST_F(Books, AProblemBringsItsOwnAndTypingGoesBackToTheReaders) {
  open_example("CLRS's prefix function");
  fill("pattern", "abab\n");
  EXPECT_EQ(options().book, "clrs");
  pick_book("wangdao");
  open_example("Wikipedia's search");
  EXPECT_EQ(options().book, "wikipedia");
  EXPECT_EQ(model().preferences.book, "wangdao");
  fill("pattern", "abab\n");
  EXPECT_EQ(options(), (Options{.algorithm = "nextval", .base = 1, .book = "wangdao"}));
}

TEST_F(Books, PickingTheOneOnShowMakesItTheReaders) {
  open_example("408 exam, 2015");
  pick_book("408");
  EXPECT_EQ(model().preferences.book, "408");
  EXPECT_EQ(step(), 30);
}

TEST_F(Books, LookingAtCompareLeavesTheAlgorithmAlone) {
  control('3');
  press(Key::Right);
  for (const int item : {2, 1}) pick("figure", item);
  EXPECT_EQ(step(), 1);
  const LessonPage saved = model().current_page();
  EXPECT_EQ(view_of(saved).problem.options, Options());
  EXPECT_EQ(view_of(saved).lane, "bf");
  control('1');
  EXPECT_EQ(model().replay->searched()->algorithm->name(), "prefix");
  gui_.controller().dispatch(act::OpenPage{saved});
  settle();
  EXPECT_THAT(words_on_screen(), HasSubstr("Brute force: 4 passes"));
  pick("lanes", 3);
  EXPECT_EQ(model().view.problem.options.algorithm, "prefix");
}

TEST_F(Books, ASelectedCellOpensAndIsSaved) {
  open_example("408 exam, 2024");
  EXPECT_EQ(model().frame.selected, (TablesCell{"nextval_slide", 4}));
  EXPECT_THAT(words_on_screen(), HasSubstr("= 5"));
  EXPECT_EQ(model().current_view().selected, model().frame.selected);
  fill("pattern", "ab\n");
  EXPECT_EQ(model().current_view().selected, std::nullopt);
}

}  // namespace
}  // namespace kmpviz
