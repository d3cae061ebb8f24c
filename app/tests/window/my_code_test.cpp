#include "app/gui/model/kept.hpp"
#include "app/gui/start.hpp"
#include "app/tests/window/interface_test.hpp"
#include "core/modes/code/examples.hpp"
#include "core/view/link.hpp"

namespace kmpviz {
namespace {

class MyCode : public InterfaceTest {
 protected:
  void SetUp() override {
    settle();
    click("mode.code");
  }

  const std::string& source() const { return model().view.problem.options.code; }
  void paste(const std::string& pasted) {
    window_.set_clipboard(pasted);
    control('v');
  }
  void go_to_line(int line) {
    click(kSourceField);
    send({KeyPress{.key = Key::Home, .control = true}});
    send(std::vector<InputEvent>(line - 1, KeyPress{Key::Down}));
  }

  const std::string example_ = programs_with_a_bug().front();
};

TEST_F(MyCode, ABugIsFoundMendedAndTestedAgain) {
  click("mine.bug1");
  click("mine.test");
  EXPECT_EQ(pattern(), "aaabb");
  for (const char* shown : {"gives 3, and the right answer is -1", "stores lps[3] = 1", "should be",
                            "r = 3", "len = 1", "called from line 16"})
    EXPECT_THAT(words_on_screen(), HasSubstr(shown));

  go_to_line(7);
  send(std::vector<InputEvent>(6, KeyPress{Key::Right}));
  send({KeyPress{.key = Key::Delete, .control = true}});
  type("while");
  // The picture of the bug stays while it is being mended.
  EXPECT_THAT(words_on_screen(), HasSubstr("should be"));
  send({KeyPress{.key = Key::Enter, .control = true}});
  EXPECT_THAT(words_on_screen(), HasSubstr("Right on 5000 cases. It is linear"));
  EXPECT_EQ(model().programs, Programs{source()});
}

TEST_F(MyCode, TypingCanBeUndoneAndASyntaxErrorIsMarked) {
  paste(example_);
  go_to_line(5);
  press(Key::End);
  type(" // 已匹配😀\nlen len");
  EXPECT_THAT(source(), HasSubstr("int len = 0; // 已匹配😀\n    len len\n"));
  press(Key::Escape);
  EXPECT_THAT(words_on_screen(), HasSubstr("syntax error at line 6"));
  go_to_line(5);
  press(Key::End);
  press(Key::Backspace);
  EXPECT_THAT(source(), HasSubstr("已匹配\n"));
  while (source() != example_ && !source().empty()) control('z');
  EXPECT_EQ(source(), example_);
  click_at(place_of("stage").centre());
  EXPECT_GT(model().replay->last_step(), 0);
}

TEST_F(MyCode, NoProgramIsLostToAPasteALinkOrAnotherMode) {
  const std::string own = "// mine\n" + example_;
  paste(own);
  paste(std::string(70'000, 'x'));
  EXPECT_THAT(notice(), HasSubstr("60,000 bytes"));
  click("mode.tables");
  EXPECT_THAT(model().link(), Not(HasSubstr("code")));
  click("mode.code");
  EXPECT_EQ(source(), own);

  const std::string theirs = programs_with_a_bug().at(1);
  paste(format_link(
      {{.problem = {Text("aaa"), Text("aa"), {.code = theirs}}, .mode = Mode::Code, .step = 24}}));
  EXPECT_THAT(words_on_screen(), HasSubstr("slides the pattern past"));
  EXPECT_EQ(read_link(model().link()).view.problem.options.code, theirs);
  EXPECT_EQ(model().programs, Programs{own});
  go_to_line(1);
  type("#\n");
  click("mine.program");
  click("mine.program.3");
  EXPECT_EQ(source(), own);
  EXPECT_THAT(model().programs, ElementsAre(own, "#\n" + theirs));
}

TEST_F(MyCode, AFileIsDroppedKeptAndPutInALesson) {
  write_file("kmp.py", "\xEF\xBB\xBF# 1\r\n" + programs_with_a_bug().at(1));
  send({Dropped{{"kmp.py"}}});
  gui_.dispatch(act::SetPace{Pace::Comparisons});
  press(Key::Right);
  EXPECT_THAT(words_on_screen(), HasSubstr("Line 8 compares p[1] = 'a' with p[0] = 'a'."));
  const Lesson lesson{.pages = {model().current_page()}};
  EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson);
  Store(".").sync(settings_of(model()));
  const Model again = kmpviz::opening_model({}, Store("."));
  EXPECT_EQ(again.view.problem, model().view.problem);
  EXPECT_EQ(again.programs, Programs{source()});
}

TEST_F(MyCode, TwoWindowsThatChangeOneProgramKeepBothVersions) {
  Store(".").sync({.programs = {example_}});
  Store one(".");
  Store other(".");
  one.sync({.programs = {example_ + "1"}});
  EXPECT_THAT(other.sync({.programs = {example_ + "2"}}).settings.programs,
              ElementsAre(example_ + "2", example_ + "1"));
}

TEST_F(MyCode, APhonePastesTestsAndSteps) {
  size_ = {195, 422};
  density_ = 0.5;
  settle();
  window_.set_clipboard(example_);
  click("mine.paste");
  click("mine.test");
  EXPECT_THAT(words_on_screen(), HasSubstr("should be"));
  const int blamed = step();
  click("transport.previous");
  EXPECT_EQ(step(), blamed - 1);
  click("narrow.side");
  EXPECT_THAT(words_on_screen(), HasSubstr("lps[r] = len;"));
}

}  // namespace
}  // namespace kmpviz
