#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/tests/window/interface_test.hpp"
#include "core/saved/history_json.hpp"

namespace kmpviz {
namespace {

using testing::AllOf;
using testing::IsEmpty;

class Practising : public InterfaceTest {
 protected:
  Exercise exercise() const { return model().exercise.value_or(Exercise()); }
  const PracticeHistory& history() const { return model().practice.history; }
  std::string right_answer() const {
    if (exercise().question.kind == QuestionKind::Construct)
      return model().replay->problem().pattern.utf8();
    return fmt::format("{}", fmt::join(exercise().question.key, " "));
  }
  void open_practice(const std::string& book) {
    gui_.dispatch(act::SetBook{book});
    settle();
    click("mode.practice");
  }
  void choose(bool rightly) {
    const Exercise asked = exercise();
    const auto right = std::ranges::find(asked.choices, asked.question.key) - asked.choices.begin();
    click("choice." + std::to_string(rightly ? right : (right + 1) % std::ssize(asked.choices)));
  }
  // Moves the pattern on by the keys, and lets go.
  void slide_to(int place) {
    while (model().task->place(model().attempt) != place)
      press(model().task->place(model().attempt) < place ? Key::Right : Key::Left);
    press(Key::Enter);
  }
};

TEST_F(Practising, APredictionCannotBeSeenAheadAndIsAnsweredByAClick) {
  gui_.dispatch(act::OpenLink{"#text=aabaabaafa&pattern=aabaaf&mode=practice"});
  settle();
  type("0\n\n1\n\n");
  send({KeyPress{Key::End}, KeyPress{Key::Right}, KeyPress{.key = Key::Right, .shift = true},
        KeyPress{.character = ' '}});
  EXPECT_EQ(step(), 6);
  EXPECT_THAT(words_on_screen(),
              AllOf(HasSubstr("Where does j go?"), Not(HasSubstr("j=0")), Not(HasSubstr("empty"))));
  EXPECT_FALSE(has("timeline"));
  click_hotspot(Hotspot::Target::Answer, 1);
  EXPECT_THAT(words_on_screen(), AllOf(HasSubstr("Not right"), HasSubstr("Where does j go?")));
  click_hotspot(Hotspot::Target::Answer, 0);
  EXPECT_EQ(step(), 7);
  EXPECT_EQ(history().missed.size(), 1U);
}

TEST_F(Practising, AWrongTableIsNamedShownAndTriedAgain) {
  ask_about_input(1);
  type("-1 0 1 0 1 2\n");
  press(Key::Enter);
  EXPECT_THAT(words_on_screen(), AllOf(HasSubstr("another notation"), Not(HasSubstr("should be"))));
  fill("answer", "7 1 0 1 2 0\n");
  EXPECT_THAT(words_on_screen(), HasSubstr("it should be 0"));
  click("practice.show");
  EXPECT_THAT(words_on_screen(), HasSubstr("Write next[0] = 0."));
  press(Key::Escape);
  type("010121");
  press(Key::Backspace);
  type("0\n");
  EXPECT_TRUE(exercise().solved());
  EXPECT_EQ(history().missed.at(0).answer, "-1 0 1 0 1 2");
}

TEST_F(Practising, APastedTableArrivesWholeAndAnUnreadableOneCostsNothing) {
  ask_about_input(1);
  window_.set_clipboard(
      "i\t0\t1\t2\t3\t4\t5\r\np\ta\ta\tb\ta\ta\tf\r\nnext\t0\t1\tnull\t1\t2\t0\r\n");
  control('v');
  press(Key::Enter);
  EXPECT_THAT(words_on_screen(), HasSubstr("\"null\""));
  window_.set_clipboard("i,p,next\n0,a,0\n1,a,1\n2,b,0\n3,a,1\n4,a,2\n5,f,0\n");
  control('v');
  press(Key::Enter);
  EXPECT_TRUE(exercise().solved());
  EXPECT_EQ(history(), PracticeHistory());
}

TEST_F(Practising, ASetOfFiveEndsInASummaryAndLeadsToTheNextSkill) {
  open_practice("wangdao");
  EXPECT_THAT(words_on_screen(),
              AllOf(HasSubstr("0 of 6 skills"), HasSubstr("Next: Work out the next array")));
  press(Key::Enter);
  press(Key::F3);
  EXPECT_EQ(model().round().at, 0);
  type("9\n");
  // The second tap finds Next waiting for an answer.
  const Point next = place_of("practice.next").centre();
  for (int tap = 0; tap < 2; tap++) click_at(next);
  for (int number = 1; number < 5; number++) {
    ASSERT_EQ(model().round().at, number);
    type(right_answer() + "\n\n");
  }
  EXPECT_THAT(words_on_screen(), AllOf(HasSubstr("4 of 5 right"), HasSubstr("You have mastered"),
                                       HasSubstr("You answered 9.")));
  click("round.leave");
  EXPECT_THAT(words_on_screen(),
              AllOf(HasSubstr("1 of 6 skills"), HasSubstr("Next: i and j after a mismatch")));
  EXPECT_THAT(history().unfinished, IsEmpty());
  for (const char* id : {"quiz.clear", "quiz.clearing.0"}) click(id);
  EXPECT_EQ(history().tries.size(), 5U);
  for (const char* id : {"quiz.clear", "quiz.clearing.1"}) click(id);
  EXPECT_EQ(history(), PracticeHistory());
}

TEST_F(Practising, ARecurringMistakeIsNamedAndASetThatWasLeftGoesOn) {
  open_practice("wangdao");
  click("skill.table.nextval");
  for (int number = 0; number < 5; number++) {
    const std::vector<WrongAnswer> known = exercise().known_mistakes;
    const Numbers next =
        std::ranges::find(known, "next_for_nextval", &WrongAnswer::mistake)->answer;
    type(fmt::format("{}\n", fmt::join(next, " ")));
    click("practice.next");
    if (number != 1) continue;
    click("lesson.leave");
    EXPECT_EQ(read_practice_history({practice_history_as_json(history()), ""}), history());
    click("suggest.start");
  }
  click("round.leave");
  EXPECT_THAT(words_on_screen(),
              AllOf(HasSubstr("Next: Work out the nextval"), HasSubstr("keeps coming back")));
}

TEST_F(Practising, ASearchIsDrivenPassByPassAndThePictureTellsNothingEarly) {
  open_practice("408");
  click("skill.starts");
  const Numbers starts = exercise().question.key;
  press(Key::PageDown);
  EXPECT_EQ(model().attempt, model().task->start());
  for (std::size_t pass = 1; pass < starts.size(); pass++) {
    press(Key::Right);
    EXPECT_THAT(words_on_screen(), Not(HasSubstr("Not here")));
    slide_to(starts[pass]);
  }
  EXPECT_EQ(exercise().result, Result::Right);
  press(Key::Enter);
  slide_to(exercise().question.key[1] + 1);
  EXPECT_EQ(exercise().result, Result::Wrong);
  click("practice.show");
  EXPECT_EQ(model().replay->searched()->trace.state_at(step()).counts.passes, 2);
}

TEST_F(Practising, AMockPaperTellsNothingUntilItIsHandedIn) {
  open_practice("wangdao");
  click("round.mock");
  for (int number = 0; number < 10; number++) {
    press(Key::F2);
    if (model().takes_choice()) {
      choose(number != 2);
    } else {
      type(right_answer());
    }
    EXPECT_THAT(words_on_screen(), AllOf(HasSubstr("Indices count from"), Not(HasSubstr("ight.")),
                                         Not(HasSubstr("answer is"))));
    click("practice.next");
  }
  EXPECT_THAT(history().tries, IsEmpty());
  EXPECT_FALSE(has("round.replay.0"));
  click("round.hand_in");
  EXPECT_THAT(words_on_screen(), HasSubstr("9 of 10 right"));
  EXPECT_EQ(history().missed.size(), 1U);
}

TEST_F(Practising, AHalfDonePaperOutlivesASetAndAsksBeforeBlanksAreMarked) {
  open_practice("wangdao");
  click("round.mock");
  type("0 1");
  for (const char* id :
       {"lesson.leave", "round.hand_in", "round.blanks.0", "round.leave", "skill.comparisons"})
    click(id);
  type("1\n");
  for (const char* id : {"lesson.leave", "round.mock"}) click(id);
  EXPECT_EQ(exercise().typed, "0 1");
  EXPECT_EQ(history().tries.size(), 1U);
}

TEST_F(Practising, ThePastPapersHaveThePublishedAnswersAndTheirWorking) {
  for (const char* id : {"mode.practice", "round.papers", "round.try.0"}) click(id);
  for (const char* answer : {"The answer is i = 5, j = 2.", "6 + 4", "The answer is 5."}) {
    EXPECT_EQ(exercise().choices.size(), 4U);
    choose(true);
    click("practice.show");
    EXPECT_THAT(words_on_screen(), HasSubstr(answer));
    click("practice.next");
  }
  EXPECT_EQ(model().round().count(Result::Right), 3);
}

TEST_F(Practising, AMissedQuestionShowsItsMistakeAndStaysForThisVisit) {
  open_practice("wangdao");
  click("skill.comparisons");
  const Problem missed = model().replay->problem();
  type(std::to_string(exercise().question.key[0] -
                      model().replay->searched()->trace.totals(Phase::Search).mismatches) +
       "\n");
  for (const char* id : {"lesson.leave", "round.missed"}) click(id);
  EXPECT_THAT(words_on_screen(), AllOf(HasSubstr("You answered"), HasSubstr("Perhaps")));
  click("round.replay.0");
  EXPECT_TRUE(model().is_reviewing() && model().replay->problem() == missed);
  for (const char* id : {"lesson.leave", "round.retry.0"}) click(id);
  type(right_answer() + "\n");
  EXPECT_THAT(words_on_screen(), HasSubstr("not a first try"));
  EXPECT_EQ(history().missed.size(), 1U);
}

TEST_F(Practising, OtherAlgorithmsSkillsAppearWhenAskedFor) {
  click("mode.practice");
  EXPECT_FALSE(has("skill.spurious.rabin-karp"));
  PracticePlace place = model().practice.place;
  place.more = "rabin-karp";
  gui_.dispatch(act::SetPractice{place});
  settle();
  send({move_to({300, 300}), Wheel{-40}});
  click("skill.spurious.rabin-karp");
  type(right_answer() + "\n");
  EXPECT_EQ(exercise().result, Result::Right);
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
