#include "app/tests/layout_faults.hpp"
#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

using Stepping = InterfaceTest;

TEST_F(Stepping, RestsWithNoFrameDue) {
  press(Key::Right);
  EXPECT_EQ(gui_.seconds_until_frame(), std::nullopt);
}

TEST_F(Stepping, ANoticeOfSuccessGoesByItself) {
  control('c');
  EXPECT_THAT(notice(), HasSubstr("Copied"));
  gui_.draw_frame(size_, gui_.seconds_until_frame().value_or(0));
  EXPECT_FALSE(model().notice.has_value());
}

TEST_F(Stepping, AnEditRecordsAgainAndPausesAtTheStart) {
  send({KeyPress{Key::Right}, KeyPress{.character = ' '}});
  EXPECT_TRUE(model().playing);
  control('t');
  send({Typed{U'上'}, KeyPress{.character = ' '}, Typed{' '}, Typed{U'😀'}, KeyPress{Key::End},
        KeyPress{Key::Right}});
  EXPECT_EQ(text(), "上 😀");
  EXPECT_FALSE(model().playing);
  EXPECT_EQ(step(), 0);
  type("x");
  control('z');
  EXPECT_EQ(text(), "上 😀");
  press(Key::Escape);
  control('z');
  EXPECT_EQ(text(), "aabaabaafa");
  control('y');
  EXPECT_EQ(text(), "上 😀");
}

TEST_F(Stepping, TheMousePlacesTheCaretAndSelects) {
  const Rect field = place_of("pattern");
  const auto after = [&](int symbols) {
    return Point{field.x + 10 + symbols * 17 * 0.6, field.centre().y};
  };
  click_at(after(2));
  type("X");
  EXPECT_EQ(pattern(), "aaXbaaf");
  send({move_to(after(4)), kMouseDown, move_to(after(6)), kMouseUp});
  control('x');
  EXPECT_EQ(pattern(), "aaXbf");
  EXPECT_EQ(window_.clipboard(), "aa");
}

TEST_F(Stepping, EveryOptionCanBeChosen) {
  const std::string base_one = "algorithm." + std::to_string(algorithms().size() + 1);
  for (const char* id : {"algorithm", "algorithm.3", "algorithm", base_one.c_str(), "find",
                         "find.1", "code", "code.4", "find", "find.3", "find", "find.2"})
    click(id);
  type("3\n");
  EXPECT_EQ(
      model().view.problem.options,
      (Options{.algorithm = "nextval", .base = 1, .all = true, .from = 2, .stop_early = true}));
  press(Key::Down);
  EXPECT_THAT(words_on_screen(), HasSubstr("i, j = 3, 1"));
}

TEST_F(Stepping, ClicksLeadToTheStepThatMadeAThing) {
  click_hotspot(Hotspot::Target::TableEntry, 4);
  EXPECT_THAT(words_on_screen(), HasSubstr("Write next[4] = 2."));
  const Rect bar = place_of("timeline");
  send({move_to(bar.centre()), kMouseDown, move_to({bar.right() + 30, bar.y}), kMouseUp});
  EXPECT_EQ(step(), 56);
}

TEST_F(Stepping, ALongTextPansZoomsAndGoesToPlaces) {
  write_file("long.txt", repeated("abcd", 5000) + "aabaaf" + repeated("abcd", 5000));
  send({Dropped{{"long.txt"}}, KeyPress{Key::Down}});
  EXPECT_THAT(words_on_screen(), HasSubstr("(40,006 symbols)"));
  const auto columns = [&] { return gui_.scenes().front().columns; };
  const Point middle = place_of("stage").centre();
  send({move_to(middle), Wheel{-2}});
  const double wheeled = columns().first;
  EXPECT_GT(wheeled, 0);
  send({kMouseDown, move_to({middle.x - 3 * columns().pitch, middle.y}), kMouseUp});
  EXPECT_EQ(columns().first, wheeled + 3);
  control('g');
  fill("go.position", "12345\n");
  EXPECT_THAT(words_on_screen(), HasSubstr("i = 12345"));
  send({KeyPress{.character = 'n'}});
  EXPECT_THAT(words_on_screen(), HasSubstr("A match at position 20000."));
  for (int k = 0; k < 9; k++) control('-');
  EXPECT_TRUE(columns().is_strip() && !columns().scrolls());
}

TEST_F(Stepping, GoingToAPositionThatIHasLeftAgainIsNoFailure) {
  const Options options{.algorithm = "bf", .all = true, .stop_early = true};
  gui_.controller().dispatch(
      act::OpenPage{page_of({.problem = {Text("aaaab"), Text("aaaac"), options}})});
  control('g');
  fill("go.position", "3\n");
  EXPECT_THAT(words_on_screen(), HasSubstr("i = 3"));
  EXPECT_FALSE(model().notice.has_value());
  fill("pattern", "b\n");
  fill("text", "baaa\n");
  send({KeyPress{.character = 'a', .alt = true}});
  control('g');
  fill("go.position", "3\n");
  EXPECT_THAT(notice(), HasSubstr("ends before"));
}

TEST_F(Stepping, TablesAndCompareAnswerTheirControls) {
  click("mode.tables");
  click_hotspot(Hotspot::Target::TablesCell, 4, "nextval0");
  EXPECT_THAT(words_on_screen(), HasSubstr("nextval[4] by hand: p[0..3]"));
  for (const char* id : {"mode.compare", "generate.open", "generate.worst", "figure", "figure.1"})
    click(id);
  EXPECT_THAT(words_on_screen(), HasSubstr("Brute force: 16 passes, 80 comparisons"));
}

TEST_F(Stepping, OtherBooksRowsAreOneClickAway) {
  gui_.controller().dispatch(act::OpenPage{
      page_of({.problem = {Text(), Text("aabaaf"), Options().in_book(book_named("clrs"))},
               .mode = Mode::Tables})});
  send({});
  EXPECT_THAT(words_on_screen(), Not(HasSubstr("nextval")));
  click_hotspot(Hotspot::Target::TablesCell, 4, "all.prefix");
  click_hotspot(Hotspot::Target::TablesCell, 2, "all.nextval1");
  EXPECT_THAT(words_on_screen(), HasSubstr("nextval[3] by hand"));
  click_hotspot(Hotspot::Target::TablesCell, 2, "prefix");
  EXPECT_THAT(words_on_screen(), HasSubstr("π[3] by hand: P[1..3]"));
}

TEST_F(Stepping, AModeKeepsItsStepUntilTheProblemChanges) {
  press(Key::Down);
  for (const char mode : {'2', '1'}) control(mode);
  EXPECT_EQ(step(), 26);
  control('2');
  fill("pattern", "aab\n");
  control('1');
  EXPECT_EQ(step(), 0);
}

TEST_F(Stepping, NoPanelHasALabelOverAnotherOrOutOfView) {
  for (const Size size : {Size{1024, 768}, Size{1280, 720}, Size{1920, 1080}}) {
    // Layout depends on the shape alone, so a smaller frame shows the same.
    size_ = {size.width / 4, size.height / 4};
    for (const Language language : kLanguageNames.values()) {
      gui_.controller().dispatch(act::SetLanguage{language});
      for (std::size_t panel = 0; panel < enumerator_count<Panel>(); panel++) {
        gui_.controller().dispatch(act::SetMode{kModeNames.values().at(panel % kModeNames.size())});
        gui_.controller().dispatch(act::ShowPanel{static_cast<Panel>(panel), "options"});
        gui_.draw_frame(size_, 0.05);
        for (const Scene& scene : gui_.scenes()) {
          EXPECT_EQ(
              layout_fault(scene, {0, 0, size_.width / gui_.scale(), size_.height / gui_.scale()}),
              "")
              << panel;
          EXPECT_THAT(scene.lost, testing::IsEmpty()) << panel;
        }
      }
    }
  }
}

}  // namespace
}  // namespace kmpviz
