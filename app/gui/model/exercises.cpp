#include "app/gui/model/exercises.hpp"

#include "core/lesson/playing.hpp"
#include "core/practice/choices.hpp"

namespace kmpviz {
namespace {

// False if the problem has no such question, or none that can be worked by hand.
bool set_exercise(PreparedSlide& prepared, PastQuestion wanted, Progress& progress) {
  constexpr int kMostCountedByHand = 500;
  if (wanted.ask == Ask::Positions) wanted.problem.options.all = true;
  prepared.exercise.reset();
  if (!prepared.replay || prepared.replay->problem() != wanted.problem)
    prepared.replay = make_replay(wanted.problem, Mode::Steps, progress);
  const Run& run = *prepared.replay->searched();
  if (run.pattern.empty() ||
      (is_count(wanted.ask) && run.trace.totals(Phase::Search).comparisons > kMostCountedByHand))
    return false;
  const auto question = pose(wanted.ask, run, wanted.after);
  if (!question) return false;
  Exercise exercise{*question, wrong_answers(*question, run)};
  if (prepared.quiz.wants_choices && is_exam_question(wanted.ask)) {
    Random random(prepared.quiz.seed, prepared.quiz.serial);
    exercise.choices = choices_for(*question, exercise.known_mistakes, random);
  }
  prepared.exercise = std::move(exercise);
  return true;
}

// Goes on through the seed's problems to one on which the mistakes fill all the choices.
void look_for_full_choices(PreparedSlide& prepared, Ask ask, Progress& progress) {
  constexpr int kMostTries = 200;
  const auto choices = [](const PreparedSlide& each) {
    return each.exercise ? each.exercise->choices.size() : 0;
  };
  PreparedSlide tried = prepared;
  for (int tries = 0; tries < kMostTries && choices(prepared) < kChoices; tries++) {
    tried.quiz.serial++;
    set_exercise(tried, {tried.quiz.draw_problem(tried.slide.problem), ask}, progress);
    if (choices(tried) > choices(prepared)) prepared = tried;
  }
}

void repeat_missed(PreparedSlide& prepared, Progress& progress) {
  Quiz& quiz = prepared.quiz;
  const std::vector<PastQuestion>& missed = quiz.record.missed;
  if (missed.empty()) {
    prepared.replay =
        make_replay({.options = {.book = prepared.slide.problem.options.book}}, Mode::Steps);
    return;
  }
  quiz.serial %= static_cast<int>(missed.size());
  set_exercise(prepared, missed[quiz.serial], progress);
}

}  // namespace

void choose_exercise(PreparedSlide& prepared, Progress& progress) {
  Quiz& quiz = prepared.quiz;
  if (quiz.repeats()) return repeat_missed(prepared, progress);
  const Algorithm& algorithm = algorithm_of(prepared.slide.problem.options);
  const std::vector<Activity> offered = activities_for(algorithm);
  if (std::ranges::find(offered, quiz.activity) == offered.end()) quiz.activity = offered.front();
  if (quiz.only && !algorithm.asks(*quiz.only)) quiz.only.reset();
  // Skips the kinds of question that the student's own input has no answer to.
  for (std::size_t tries = 0; tries < kAskNames.size(); tries++, quiz.serial++) {
    const Ask ask = quiz.draw_kind(algorithm);
    const PastQuestion wanted{quiz.draw_problem(prepared.slide.problem), ask,
                              asks_after(prepared.slide)};
    if (!set_exercise(prepared, wanted, progress)) continue;
    if (quiz.wants_choices && is_exam_question(ask) && !quiz.uses_own_input())
      look_for_full_choices(prepared, ask, progress);
    return;
  }
}

}  // namespace kmpviz
