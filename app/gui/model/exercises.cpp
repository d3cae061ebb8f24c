#include "app/gui/model/exercises.hpp"

#include "core/lesson/playing.hpp"
#include "core/questions/choices.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

// Null where the pattern cannot be dragged through the search, so that the starts are typed.
std::shared_ptr<const Task> search_to_drive(const Run& run) {
  const bool can_drag = (is_kmp(*run.algorithm) || !run.algorithm->has_table()) &&
                        !run.options.all && run.text.size() <= kLongestTaskText &&
                        run.pattern.size() <= kLongestTaskPattern && run.pattern.size() > 1 &&
                        run.trace.totals(Phase::Search).passes > 1;
  return can_drag ? make_task({.kind = TaskKind::Search, .is_scored = true}, {run}) : nullptr;
}

// The answer that was given before, for the replay to open where it went wrong.
void recall_answer(Exercise& exercise, const Asked& asked, const Run& run) {
  exercise.typed = asked.answer;
  try {
    exercise.verdict = check_answer(exercise.question, run, exercise.known_mistakes, asked.answer);
  } catch (const InputError&) {
    exercise.typed.clear();  // it was left blank, or could not be read
  }
}

}  // namespace

void choose_exercise(Prepared& prepared, Progress& progress) {
  constexpr int kMostCountedByHand = 500;
  const PracticePlace& place = prepared.practice;
  if (!place.has_question()) {
    prepared.replay = make_replay({.options = {.book = prepared.view.problem.options.book}});
    return;
  }
  const Asked* asked = place.asked();
  const PastQuestion wanted =
      asked != nullptr
          ? asked->question
          : PastQuestion{prepared.view.problem, QuestionKind::Predict, asks_after(prepared.view)};
  prepared.replay =
      make_replay(wanted.kind == QuestionKind::Period ? problem_to_ask(wanted.kind, wanted.problem)
                                                      : wanted.problem,
                  Mode::Steps, progress);
  const Run& run = *prepared.replay->searched();
  const bool is_whole_search = is_count(wanted.kind) || is_list(wanted.kind);
  if (run.pattern.empty() ||
      (is_whole_search && run.trace.totals(Phase::Search).comparisons > kMostCountedByHand))
    return;
  const auto question = pose(wanted.kind, run, wanted.after);
  if (!question) return;
  Exercise& exercise =
      prepared.exercise.emplace(Exercise{*question, wrong_answers(*question, run)});
  if (place.round.offers_choices() && has_choices(wanted.kind)) {
    Random random(place.round.seed, -1 - place.round.at);
    exercise.choices = choices_for(*question, exercise.known_mistakes, random);
  }
  if (asked != nullptr && place.round.holds_answers_back()) {
    exercise.typed = asked->answer;
  } else if (asked != nullptr && place.page == PracticePage::Replay) {
    recall_answer(exercise, *asked, run);
  } else if (wanted.kind == QuestionKind::Starts) {
    prepared.task = exercise.task = search_to_drive(run);
  }
}

}  // namespace kmpviz
