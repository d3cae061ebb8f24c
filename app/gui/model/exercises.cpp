#include "app/gui/model/exercises.hpp"

#include "core/lesson/playing.hpp"
#include "core/questions/choices.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

// False if the problem has no such question, or none that can be worked by hand.
bool set_exercise(Prepared& prepared, PastQuestion wanted, Progress& progress) {
  constexpr int kMostCountedByHand = 500;
  if (wanted.kind == QuestionKind::Positions) wanted.problem.options.all = true;
  prepared.exercise.reset();
  if (!prepared.replay || prepared.replay->problem() != wanted.problem)
    prepared.replay = make_replay(wanted.problem, Mode::Steps, progress);
  const Run& run = *prepared.replay->searched();
  if (run.pattern.empty() ||
      (is_count(wanted.kind) && run.trace.totals(Phase::Search).comparisons > kMostCountedByHand))
    return false;
  const auto question = pose(wanted.kind, run, wanted.after);
  if (!question) return false;
  Exercise exercise{*question, wrong_answers(*question, run)};
  if (prepared.practice.wants_choices && is_exam_question(wanted.kind)) {
    Random random(prepared.practice.seed, prepared.practice.serial);
    exercise.choices = choices_for(*question, exercise.known_mistakes, random);
  }
  prepared.exercise = std::move(exercise);
  return true;
}

// Goes on through the seed's problems to one on which the mistakes fill all the choices.
void look_for_full_choices(Prepared& prepared, QuestionKind kind, Progress& progress) {
  constexpr int kMostTries = 200;
  const auto choices = [](const Prepared& each) {
    return each.exercise ? each.exercise->choices.size() : 0;
  };
  Prepared tried = prepared;
  for (int tries = 0; tries < kMostTries && choices(prepared) < kChoices; tries++) {
    tried.practice.serial++;
    set_exercise(tried, {tried.practice.draw_problem(tried.view.problem), kind}, progress);
    if (choices(tried) > choices(prepared)) prepared = tried;
  }
}

void repeat_missed(Prepared& prepared, Progress& progress) {
  PracticeSession& practice = prepared.practice;
  const std::vector<PastQuestion>& missed = practice.history.missed;
  if (missed.empty()) {
    prepared.replay = make_replay({.options = {.book = prepared.view.problem.options.book}});
    return;
  }
  practice.serial %= static_cast<int>(missed.size());
  set_exercise(prepared, missed[practice.serial], progress);
}

}  // namespace

void choose_exercise(Prepared& prepared, Progress& progress) {
  PracticeSession& practice = prepared.practice;
  if (practice.repeats()) return repeat_missed(prepared, progress);
  const Algorithm& algorithm = algorithm_of(prepared.view.problem.options);
  const std::vector<Activity> offered = activities_for(algorithm);
  if (std::ranges::find(offered, practice.activity) == offered.end())
    practice.activity = offered.front();
  if (practice.only && !quiz_of(algorithm).asks(*practice.only)) practice.only.reset();
  // Skips the kinds of question that the student's own input has no answer to.
  for (std::size_t tries = 0; tries < kQuestionKindNames.size(); tries++, practice.serial++) {
    const QuestionKind kind = practice.draw_kind(algorithm);
    const PastQuestion wanted{practice.draw_problem(prepared.view.problem), kind,
                              asks_after(prepared.view)};
    if (!set_exercise(prepared, wanted, progress)) continue;
    if (practice.wants_choices && is_exam_question(kind) && !practice.uses_own_input())
      look_for_full_choices(prepared, kind, progress);
    return;
  }
}

}  // namespace kmpviz
