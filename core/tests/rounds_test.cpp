// Sets, papers, and what counts as a first try.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/practice/session.hpp"
#include "core/questions/quiz.hpp"
#include "core/screen/replay.hpp"
#include "core/tasks/question_figure.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

std::vector<Skill> every_skill(const Book& book) {
  std::vector<Skill> skills = skills_of(book);
  for (const std::string& name : book.teaches) {
    for (const Skill& skill : skills_of(algorithm_named(name))) {
      if (std::ranges::count(skills, skill) == 0) skills.push_back(skill);
    }
  }
  return skills;
}

Scene figure_for(const Question& question, const Run& run, const Rect& room) {
  const EvenMetrics metrics;
  Pen pen(metrics, kEnglish);
  draw_question_figure(pen, room, question, run, "", nullptr, {.narrow = room.width < 400});
  return pen.scene;
}

std::string all_that_is_asked(const Question& question, const Run& run) {
  const Narration asked = prompt(question, run, kEnglish);
  std::string shown = asked.what + asked.why + how_to_answer(question, run, kEnglish);
  if (question.kind == QuestionKind::Predict) return shown;
  for (const Label& label : figure_for(question, run, {0, 0, 1000, 400}).labels)
    shown += label.text + " ";
  return shown;
}

PracticeSession on_a_set(const PracticeHistory& history = {}) {
  PracticeSession session;
  session.history = history;
  session.place =
      session.place.starting(set_of_five({QuestionKind::Comparisons}, books().front(), 3));
  return session;
}

Result answer_question(PracticeSession& session, Result result) {
  return session.note({session.place.asked()->question, "1", result});
}

TEST(Rounds, OfEverySkillOfEveryBookHaveFiveQuestionsThatKeepTheirAnswers) {
  for (const Book& book : books()) {
    for (const Skill& skill : every_skill(book)) {
      SCOPED_TRACE(book.name + " " + skill_title(skill, book, kEnglish));
      const Round round = set_of_five(skill, book, 11);
      std::set<std::string> patterns;
      for (const Asked& asked : round.questions) {
        const auto run = record_run(asked.question.problem);
        const Question question = pose(skill.kind, run, asked.question.after).value();
        patterns.insert(run.pattern.utf8());
        EXPECT_EQ(asked.question.skill(), skill);
        EXPECT_THAT(
            explain(judge_numbers(question, run, {}, {99}), question, run, kEnglish, Help::Place)
                .why,
            Not(HasSubstr(solution(question, run, kEnglish))));
        // Whatever the answer were, the screen would be the same. Construct gives its key.
        Question other = question;
        if (is_list(skill.kind)) other.key.push_back(0);
        for (int& entry : std::span(other.key).subspan(skill.kind == QuestionKind::Table ? 1 : 0))
          entry++;
        if (skill.kind == QuestionKind::Construct) continue;
        EXPECT_EQ(all_that_is_asked(question, run), all_that_is_asked(other, run));
      }
      EXPECT_EQ(patterns.size(), 5U);
    }
  }
}

TEST(Rounds, DoNotDefineTheEntryThatTheyAskFor) {
  for (const Book& book : books()) {
    const auto run = record_run({Text(), Text("abab"), options_for({}, book)});
    const Question first = pose(QuestionKind::Predict, run).value();
    EXPECT_THAT(prompt(first, run, kEnglish).why, testing::StartsWith("Indices count"))
        << book.name;
  }
  for (const Words& words : {kEnglish, kChinese})
    EXPECT_EQ(
        how_to_answer({QuestionKind::Mismatch}, record_run({}), words).find_first_of("0123456789"),
        std::string::npos);
}

TEST(Rounds, FitAboveAPhonesKeyboard) {
  constexpr Rect kRoom{0, 0, 332, 170};
  for (const Skill& skill : skills_of(book_named("wangdao"))) {
    for (const Asked& asked : set_of_five(skill, book_named("wangdao"), 5).questions) {
      const auto run = record_run(asked.question.problem);
      const Scene scene = figure_for(pose(skill.kind, run).value(), run, kRoom);
      const auto symbols = std::ranges::count_if(scene.labels, [&](const Label& label) {
        return label.text.size() == 1 && label.text[0] >= 'a' && kRoom.contains(label.box.centre());
      });
      EXPECT_EQ(symbols, run.text.size() + run.pattern.size());
    }
  }
}

TEST(Rounds, DependOnTheSeedAlone) {
  const Book& book = book_named("wangdao");
  const Round paper = mock_paper(book, 4);
  EXPECT_EQ(paper, mock_paper(book, 4));
  EXPECT_NE(paper.questions, mock_paper(book, 5).questions);
  std::set<std::pair<std::string, int>> forms;
  for (const Asked& asked : paper.questions)
    forms.emplace(asked.question.problem.options.algorithm, asked.question.problem.options.base);
  EXPECT_EQ(forms.size(), 4U);
}

TEST(FirstTries, AreNotAnswersThatFollowALookOrAMiss) {
  PracticeSession session = on_a_set();
  session.look_at(session.place.asked()->question.problem.pattern);
  EXPECT_EQ(answer_question(session, Result::Right), Result::Repeat);
  session.place = session.place.moved_by(1);
  session.spend(session.place.asked()->question);
  EXPECT_EQ(answer_question(session, Result::Right), Result::Repeat);
  session.place = session.place.moved_by(1);
  answer_question(session, Result::Wrong);
  EXPECT_EQ(answer_question(session, Result::Right), Result::Repeat);
  EXPECT_EQ(session.history.tries.size(), 1U);
  ASSERT_EQ(session.history.missed.size(), 1U);

  PracticeSession later;
  later.history = session.history;
  later.place.round = {.kind = RoundKind::Missed, .questions = later.history.missed};
  EXPECT_EQ(answer_question(later, Result::Right), Result::Right);
  EXPECT_THAT(later.history.missed, testing::IsEmpty());
  EXPECT_EQ(later.history.tries, session.history.tries);
}

TEST(FirstTries, AreNotWonBackByARestart) {
  PracticeSession session = on_a_set();
  answer_question(session, Result::Right);
  session.look_at(session.place.round.questions[1].question.problem.pattern);
  PracticeSession later = on_a_set(session.history);
  later.place.round = later.history.unfinished.at(RoundKind::Set);
  later.place = later.place.moved_by(1);
  EXPECT_EQ(answer_question(later, Result::Right), Result::Repeat);
}

TEST(FirstTries, OfTwoWindowsAreAllKept) {
  PracticeSession mine = on_a_set();
  PracticeSession theirs = on_a_set();
  answer_question(mine, Result::Right);
  answer_question(theirs, Result::Right);
  const PracticeHistory both = merged({}, mine.history, theirs.history);
  EXPECT_EQ(both.tries.size(), 2U);
  EXPECT_EQ(merged(mine.history, mine.history, both), both);
}

TEST(FirstTries, FollowOnFromAnOldScore) {
  const Book& book = book_named("wangdao");
  PracticeHistory history{
      {{QuestionKind::Table, {13, 12, 0}}, {QuestionKind::Mismatch, {13, 12, 2}}}};
  EXPECT_TRUE(history.record_of({QuestionKind::Table, "next"}, book).is_mastered());
  EXPECT_THAT(history.record_of({QuestionKind::Table, "nextval"}, book).recent, testing::IsEmpty());
  EXPECT_EQ(history.next_skill(book), Skill{QuestionKind::Mismatch});
  for (int id = 0; id < 2; id++) history.add({{QuestionKind::Table, "next"}, false, {}, id});
  EXPECT_FALSE(history.record_of({QuestionKind::Table, "next"}, book).is_mastered());
}

}  // namespace
}  // namespace kmpviz
