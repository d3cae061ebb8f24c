#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Practising : public InterfaceTest {
 protected:
  Exercise exercise() const { return model().exercise.value_or(Exercise()); }
  Tally tally(QuestionKind kind) const { return model().practice.history.tally(kind); }
  std::string right_answer() const {
    if (exercise().question.kind == QuestionKind::Construct)
      return model().replay->problem().pattern.utf8();
    return fmt::format("{}", fmt::join(exercise().question.key, " "));
  }
};

TEST_F(Practising, APredictionCannotBeSeenAheadAndIsAnsweredByAClick) {
  control('4');
  type("0\n\n1\n\n");
  send({KeyPress{Key::End}, KeyPress{Key::Right}, KeyPress{.key = Key::Right, .shift = true},
        KeyPress{.character = ' '}});
  EXPECT_EQ(step(), 6);
  EXPECT_THAT(words_on_screen(), testing::AllOf(HasSubstr("Where does j go?"),
                                                Not(HasSubstr("j=0")), Not(HasSubstr("empty"))));
  EXPECT_THROW(place_of("timeline"), std::runtime_error);
  click_hotspot(Hotspot::Target::Answer, 1);
  EXPECT_THAT(words_on_screen(),
              testing::AllOf(HasSubstr("Not right"), HasSubstr("Where does j go?")));
  click_hotspot(Hotspot::Target::Answer, 0);
  EXPECT_EQ(step(), 7);
  EXPECT_EQ(tally(QuestionKind::Predict), (Tally{3, 2, 1}));
}

TEST_F(Practising, AWrongTableIsNamedShownAndTriedAgain) {
  control('4');
  click("activity.1");
  type("-1 0 1 0 1 2\n");
  EXPECT_THAT(words_on_screen(),
              testing::AllOf(HasSubstr("another notation"), Not(HasSubstr("should be"))));
  press(Key::Enter);
  EXPECT_THAT(words_on_screen(), HasSubstr("it should be 0"));
  click("practice.show");
  EXPECT_THAT(words_on_screen(), HasSubstr("Write next[0] = 0."));
  press(Key::Escape);
  type("010121");
  press(Key::Backspace);
  type("0\n");
  EXPECT_TRUE(exercise().solved());
  EXPECT_EQ(tally(QuestionKind::Table), (Tally{1, 0, 1}));
}

TEST_F(Practising, APastedTableArrivesWholeAndAnUnreadableOneCostsNothing) {
  control('4');
  click("activity.1");
  window_.set_clipboard(
      "i\t0\t1\t2\t3\t4\t5\r\np\ta\ta\tb\ta\ta\tf\r\nnext\t0\t1\tnull\t1\t2\t0\r\n");
  control('v');
  press(Key::Enter);
  EXPECT_THAT(words_on_screen(), HasSubstr("\"null\""));
  EXPECT_EQ(tally(QuestionKind::Table), Tally());
  window_.set_clipboard("i,p,next\n0,a,0\n1,a,1\n2,b,0\n3,a,1\n4,a,2\n5,f,0\n");
  control('v');
  press(Key::Enter);
  EXPECT_TRUE(exercise().solved());
  EXPECT_EQ(tally(QuestionKind::Table).right, 1);
}

TEST_F(Practising, EveryKindCanBeDoneByKeyboardAlone) {
  control('4');
  for (const Key key : {Key::F6, Key::F7, Key::F4, Key::F4, Key::F4, Key::F4}) press(key);
  send({KeyPress{.character = '4', .alt = true}, KeyPress{.character = 'b', .alt = true}});
  constexpr std::size_t kMixedKinds = 7;
  int rounds = 0;
  for (; model().practice.history.score.size() < kMixedKinds && rounds < 60; rounds++) {
    type(right_answer() + "\n");
    ASSERT_TRUE(exercise().solved());
    press(Key::Enter);
  }
  EXPECT_LT(rounds, 60);
  EXPECT_EQ(model().replay->problem().options, (Options{"nextval", 1}));
}

TEST_F(Practising, AClickOnAKindAsksOnlyThat) {
  control('4');
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    click("kind." + kQuestionKindNames[kind]);
    for (int round = 0; round < 2; round++) {
      ASSERT_EQ(exercise().question.kind, kind);
      type(right_answer() + "\n\n");
    }
    EXPECT_EQ(tally(kind), (Tally{2, 2, 0})) << kQuestionKindNames[kind];
  }
}

TEST_F(Practising, AFirstMissNeverGivesTheAnswerAway) {
  for (const char* id : {"mode.practice", "activity.1"}) click(id);
  for (const char* wrong : {"0 1 0 1 7 0", "0 1 0 1 2 1", "0 1 0 1 1 0", "-1 0 1 0 1 1"}) {
    type(std::string(wrong) + "\n");
    EXPECT_EQ(exercise().misses, 1);
    EXPECT_THAT(words_on_screen(),
                testing::AllOf(Not(HasSubstr("should be")), Not(HasSubstr("The answer is"))));
    press(Key::F3);
  }
}

TEST_F(Practising, AMissedQuestionComesBackUntilItIsRightAtTheFirstTry) {
  for (const char* id : {"mode.practice", "source.1", "kind.comparisons"}) click(id);
  const Problem missed = model().replay->problem();
  type("1\n");
  click("kind.predict");
  type("0\n\n");
  press(Key::End);
  const Question predicted = exercise().question;
  type("7\n");
  gui_.controller().dispatch(act::SetBook{"clrs"});
  settle();

  click("source.2");
  EXPECT_EQ(model().replay->problem(), missed);
  EXPECT_EQ(exercise().question.kind, QuestionKind::Comparisons);
  type("1\n");
  press(Key::F3);
  EXPECT_EQ(exercise().question, predicted);
  for (const std::size_t left : {2, 1}) {
    EXPECT_EQ(model().practice.history.missed.size(), left);
    type(right_answer() + "\n\n");
  }
  EXPECT_THAT(words_on_screen(), HasSubstr("No missed questions are left."));

  for (const char* id : {"quiz.clear", "quiz.clearing.0"}) click(id);
  EXPECT_EQ(tally(QuestionKind::Comparisons), (Tally{3, 1, 1}));
  for (const char* id : {"quiz.clear", "quiz.clearing.1"}) click(id);
  EXPECT_EQ(model().practice.history, PracticeHistory());
}

TEST_F(Practising, ExamQuestionsComeAsFourChoicesOfRealMistakes) {
  for (const char* id : {"mode.practice", "source.1", "activity.2", "quiz.choices"}) click(id);
  for (const char* book : {"plain", "wangdao", "wikipedia"}) {
    gui_.controller().dispatch(act::SetBook{book});
    settle();
    for (const QuestionKind kind : {QuestionKind::Mismatch, QuestionKind::Comparisons,
                                    QuestionKind::Passes, QuestionKind::LongestSlide}) {
      click("kind." + kQuestionKindNames[kind]);
      const std::vector<Numbers> choices = exercise().choices;
      ASSERT_EQ(choices.size(), 4U) << book << kQuestionKindNames[kind];
      const auto right = std::ranges::find(choices, exercise().question.key) - choices.begin();
      for (const int wrong : {1, 2, 3}) {
        click("choice." + std::to_string((right + wrong) % 4));
        EXPECT_THAT(exercise().verdict.value_or(Verdict()).fitting, Not(testing::IsEmpty()));
      }
      send({KeyPress{.character = static_cast<char>('a' + right)}});
      EXPECT_TRUE(exercise().solved());
    }
  }
}

TEST_F(Practising, TheWorksheetButtonWritesWhatTheSubcommandDoes) {
  for (const char* id :
       {"mode.practice", "menu.worksheet", "worksheet.format.1", "worksheet.write"})
    click(id);
  kmpviz({"worksheet", "--seed", "7", "--answers", "-o", "same.md"});
  EXPECT_EQ(read_file("worksheet.md"), read_file("same.md"));
}

TEST_F(Practising, AWorksheetTakesAListOfPatterns) {
  for (const char* id : {"mode.practice", "menu.worksheet", "worksheet.format.1"}) click(id);
  fill("worksheet.patterns", "abab,  aabaaf \n");
  click("worksheet.write");
  kmpviz({"worksheet", "--seed", "7", "--pattern", "abab", "--pattern", "aabaaf", "--answers", "-o",
          "same.md"});
  EXPECT_THAT(read_file("same.md"),
              testing::AllOf(HasSubstr("Pattern: abab"), HasSubstr("Pattern: aabaaf")));
  EXPECT_EQ(read_file("worksheet.md"), read_file("same.md"));
}

}  // namespace
}  // namespace kmpviz
