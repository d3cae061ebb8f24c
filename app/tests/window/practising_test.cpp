#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/tests/window/interface_test.hpp"

namespace kmpviz {
namespace {

class Practising : public InterfaceTest {
 protected:
  Exercise exercise() const { return model().exercise.value_or(Exercise()); }
  Tally tally(Ask ask) const { return model().quiz.tally(ask); }
  std::string right_answer() const {
    if (exercise().question.ask == Ask::Construct) return model().replay->problem().pattern.utf8();
    return fmt::format("{}", fmt::join(exercise().question.key, " "));
  }
};

TEST_F(Practising, APredictionCannotBeSeenAheadAndIsAnsweredByAClick) {
  control('4');
  type("0\n\n1\n\n");
  send({KeyPress{Key::End}, KeyPress{Key::Right}, KeyPress{.key = Key::Right, .shift = true},
        KeyPress{.character = ' '}});
  EXPECT_EQ(step(), 6);
  EXPECT_THAT(words_on_screen(), testing::AllOf(HasSubstr("Where does j land?"),
                                                Not(HasSubstr("j=0")), Not(HasSubstr("empty"))));
  EXPECT_THROW(place_of("timeline"), std::runtime_error);
  click_hotspot(Hotspot::Target::Answer, 1);
  EXPECT_THAT(words_on_screen(), HasSubstr("Not right"));
  click_hotspot(Hotspot::Target::Answer, 0);
  EXPECT_EQ(step(), 7);
  EXPECT_EQ(tally(Ask::Predict), (Tally{3, 2, 1}));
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
  EXPECT_EQ(tally(Ask::Table), (Tally{1, 0, 1}));
}

TEST_F(Practising, EveryKindCanBeDoneByKeyboardAlone) {
  control('4');
  for (const Key key : {Key::F6, Key::F7, Key::F4, Key::F4, Key::F4, Key::F4}) press(key);
  send({KeyPress{.character = '4', .alt = true}, KeyPress{.character = 'b', .alt = true}});
  constexpr std::size_t kMixedKinds = 7;
  int rounds = 0;
  for (; model().quiz.score.size() < kMixedKinds && rounds < 60; rounds++) {
    type(right_answer() + "\n");
    ASSERT_TRUE(exercise().solved());
    press(Key::Enter);
  }
  EXPECT_LT(rounds, 60);
  EXPECT_EQ(model().replay->problem().options, (Options{"nextval", 1}));
}

TEST_F(Practising, TheWorksheetButtonWritesWhatTheSubcommandDoes) {
  for (const char* id : {"mode.3", "menu.worksheet", "worksheet.format.1", "worksheet.write"})
    click(id);
  kmpviz({"worksheet", "--seed", "7", "--answers", "-o", "same.md"});
  EXPECT_EQ(read_file("worksheet.md"), read_file("same.md"));
}

TEST_F(Practising, AWorksheetTakesAListOfPatterns) {
  for (const char* id : {"mode.3", "menu.worksheet", "worksheet.format.1"}) click(id);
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
