// A lecturer makes a lesson, presents it, and asks the room.

#include "app/tests/window/lesson_test.hpp"
#include "core/lesson/lesson_link.hpp"

namespace kmpviz {
namespace {

class TheRoom : public LessonTest {
 protected:
  void SetUp() override { settle(); }
  void drop_example_words() {
    gui_.dispatch(act::EditField{Field::Text, "aabaabaafab"});
    settle();
  }
  void go_to(int wanted) {
    gui_.dispatch(act::GoToStep{wanted});
    settle();
  }
  const std::vector<LessonPage>& pages() const { return model().lesson.content.pages; }
};

TEST_F(TheRoom, IsAskedAtAStepAndTheNextClickAnswers) {
  go_to(42);
  press(Key::F5);
  letter('q');
  EXPECT_THAT(words_on_screen(), HasSubstr("Where does j go?"));
  EXPECT_THAT(words_on_screen(), Not(HasSubstr("j = 2")));
  EXPECT_FALSE(has("mode.steps"));
  ASSERT_EQ(gui_.scenes().front().hotspots.size(), 4U);
  click_at(gui_.scenes().front().hotspots.front().rect.centre());
  EXPECT_THAT(words_on_screen(), HasSubstr("j jumps from 5 to next[4] = 2"));
  press(Key::PageDown);
  EXPECT_FALSE(model().spot);
  EXPECT_EQ(step(), 44);
}

TEST_F(TheRoom, CanBeSparedTheQuestion) {
  go_to(30);
  for (const Key key : {Key::PageUp, Key::Escape}) {
    letter('q');
    press(Key::End);
    press(key);
    EXPECT_FALSE(model().spot);
    EXPECT_EQ(step(), 30);
  }
}

TEST_F(TheRoom, CanBeAskedAtEveryStepOfEveryAlgorithm) {
  for (const Algorithm* algorithm : algorithms()) {
    View view{{Text("abaabcab"), Text("abc"), {.algorithm = algorithm->name()}}};
    for (const int last = make_replay(view.problem)->last_step(); view.step <= last; view.step++) {
      Model asking = model();
      update(asking, act::Show{prepare({view})});
      update(asking, act::AskRoom{});
      ASSERT_NE(asking.task, nullptr) << algorithm->name() << view.step;
    }
  }
}

TEST_F(TheRoom, GetsTheQuestionThatWasAddedFromPractice) {
  ask_about_input(2);
  control('m');
  type("Vote\nWhere now?");
  ASSERT_EQ(pages().size(), 1U);
  EXPECT_EQ(pages()[0].task_page()->task.question, QuestionKind::Mismatch);
  EXPECT_EQ(parse_lesson(format_lesson(model().lesson.content)), model().lesson.content);
  press(Key::F5);
  EXPECT_THAT(words_on_screen(), testing::AllOf(HasSubstr("Vote"), HasSubstr("Where now?")));
  EXPECT_THAT(words_on_screen(), HasSubstr("i = 5, j = 2"));
}

TEST_F(TheRoom, ReadsOneSentenceAtATimeWhichAKeyHides) {
  const std::string note = model().page.caption.note.in(Language::English).substr(0, 20);
  press(Key::F5);
  EXPECT_THAT(words_on_screen(), HasSubstr(note));
  EXPECT_THAT(words_on_screen(), Not(HasSubstr("Build next")));
  go_to(43);
  const Narration said = model().replay->narration(model().frame, model().words());
  EXPECT_THAT(words_on_screen(), HasSubstr(said.what));
  for (const std::string& absent : {note, said.why.substr(0, 20)})
    EXPECT_THAT(words_on_screen(), Not(HasSubstr(absent)));
  letter('h');
  EXPECT_THAT(words_on_screen(), Not(HasSubstr(said.what)));
}

// Each page takes a key or two to choose its view, one to add it, and one between title and note.
TEST_F(TheRoom, GetsEightPagesThatWereMadeInUnderFortyKeys) {
  drop_example_words();
  int keys = 0;
  const auto add = [&](const std::vector<InputEvent>& choosing) {
    send(choosing);
    control('m');
    type("Title\nNote");
    keys += static_cast<int>(choosing.size()) + 2;
  };
  const auto mode = [](char digit) { return KeyPress{.character = digit, .control = true}; };
  const KeyPress leave{Key::Escape};
  const KeyPress mismatch{.key = Key::Right, .shift = true};
  add({});
  add({leave, mismatch});
  add({leave, KeyPress{Key::Down}});
  add({leave, mismatch});
  add({leave, KeyPress{.character = 'q'}});
  add({mode('2')});
  add({leave, KeyPress{Key::End}});
  add({mode('3')});
  for (const char* id : {"lesson.file", "lesson.save"}) click(id);
  EXPECT_LT(keys + 2, 40);
  const Lesson saved = load_lesson("lesson.json").lesson;
  ASSERT_EQ(saved.pages.size(), 8U);
  for (const LessonPage& page : saved.pages)
    EXPECT_EQ(page.caption, (Caption{prose_of("Title"), prose_of("Note")}));
  EXPECT_NE(saved.pages[4].task_page(), nullptr);
  press(Key::F5);
  EXPECT_EQ(place(), Place(0, 0));
}

TEST_F(TheRoom, SeesTheListingOnlyOnThePagesThatHaveIt) {
  control('m');
  control('m');
  press(Key::Escape);
  click("lesson.side");
  EXPECT_FALSE(has("code"));
  press(Key::F5);
  EXPECT_TRUE(model().shows_side());
  skip(1);
  EXPECT_FALSE(model().shows_side());
}

TEST_F(TheRoom, KeepsTheListingAfterAPageThatHasNoSideCard) {
  for (const Mode mode : {Mode::Period, Mode::Steps}) {
    gui_.dispatch(act::SetMode{mode});
    settle();
    control('m');
    press(Key::Escape);
  }
  EXPECT_TRUE(model().shows_side());
}

TEST_F(TheRoom, IsNotShownAnAnswerByThePageBeforeItsQuestion) {
  control('m');
  press(Key::Escape);
  gui_.dispatch(act::GoToStep{5});
  settle();
  gui_.dispatch(act::AskRoom{});
  settle();
  control('m');
  EXPECT_EQ(pages()[0].view_page()->last_step, 5);
}

TEST_F(TheRoom, SeesAQuestionWhileTheSentenceIsHidden) {
  gui_.dispatch(act::Present{.on = true});
  gui_.dispatch(act::ToggleSentence{});
  gui_.dispatch(act::AskRoom{});
  settle();
  EXPECT_THAT(words_on_screen(), HasSubstr("?"));
}

TEST_F(TheRoom, GetsAnUnsavedLessonBackAfterTheCourse) {
  control('m');
  press(Key::Escape);
  const Lesson made = model().lesson.content;
  const std::string draft = model().lesson.draft;
  gui_.dispatch(act::TakeCourse{});
  settle();
  click("lesson.leave");
  click("draft." + draft);
  EXPECT_EQ(model().lesson.content, made);
}

TEST_F(TheRoom, HasAStripThatCoversNoControl) {
  control('m');
  for (const Control& one : gui_.controls()) {
    for (const Control& other : gui_.controls())
      EXPECT_TRUE(&one == &other || !one.rect.overlaps(other.rect)) << one.id << " " << other.id;
  }
}

TEST_F(TheRoom, GetsANoteWhoseLinesWereEditedWithTheArrows) {
  drop_example_words();
  control('m');
  type("T\nab\nab");
  press(Key::Up);
  type("c");
  EXPECT_EQ(pages()[0].caption.note, prose_of("abc\nab"));
}

TEST_F(TheRoom, SeesAllValidShiftsOfTheNaiveMatcherOfClrs) {
  gui_.dispatch(act::SetBook{"clrs"});
  settle();
  fill("text", "acaabcaaba\n");
  fill("pattern", "aab\n");
  for (const char* id : {"algorithm", "algorithm.0"}) click(id);
  press(Key::End);
  EXPECT_THAT(words_on_screen(), HasSubstr("The valid shifts are s = 2, 6."));
  EXPECT_EQ(model().replay->searched()->trace.totals(Phase::Search).passes, 10 - 3 + 1);
  for (const char* id : {"algorithm", "algorithm.1"}) click(id);
  EXPECT_FALSE(model().view.problem.options.stop_early);
}

TEST_F(TheRoom, IsOfferedASearchForEachPastedLine) {
  fill("text", "ushers\n");
  gui_.dispatch(act::EditField{Field::Pattern, "he\nshe"});
  settle();
  click("remedy.many");
  EXPECT_THAT(words_on_screen(), HasSubstr("he she"));
  fill("pattern", "he, she，hers\n");
  EXPECT_EQ(model().replay->match_count(), 3);
  for (const char mode : {'2', '3'}) {
    control(mode);
    EXPECT_THAT(words_on_screen(), HasSubstr("cannot show Aho-Corasick"));
  }
}

TEST_F(TheRoom, KeepsASpaceInsideOneOfManyPatterns) {
  gui_.dispatch(act::OpenLink{"#algorithm=aho-corasick&text=to%20be&pattern=to%20b"});
  settle();
  control('p');
  press(Key::End);
  type("e\n");
  EXPECT_EQ(model().view.problem.pattern.source(), "to be");
}

TEST_F(TheRoom, GetsTheStateDiagramAlone) {
  ASSERT_EQ(shell("$K export --algorithm automaton --pattern ababaca --diagram -o d.svg").status,
            0);
  EXPECT_THAT(read_file("d.svg"), testing::AllOf(HasSubstr(">7<"), Not(HasSubstr("dfa"))));
  expect_refusal(shell("$K export --pattern ab --diagram -o e.svg"), 1, "state diagram");
}

TEST_F(TheRoom, OpensALessonFromOneLink) {
  const std::string link = "kmpviz.html" + format_lesson_link(mixed_lesson());
  gui_.dispatch(act::OpenLink{link.substr(0, link.size() / 2)});
  EXPECT_EQ(model().notice.value_or(Notice()).advice, "link.damaged");
  window_.set_clipboard(link + "。&from=timeline");
  control('v');
  EXPECT_EQ(model().lesson.content, mixed_lesson());
  control('l');
  click("lesson.link");
  EXPECT_EQ(window_.clipboard(), link);
}

}  // namespace
}  // namespace kmpviz
