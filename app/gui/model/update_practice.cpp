#include "app/gui/model/update_practice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

// Plays the last few steps before the one that the student is asked about.
void approach_question(Model& model) {
  constexpr int kLongestApproach = 10;
  const int shown = model.last_reachable_step();
  update(model, act::GoToStep{model.preferences.motion
                                  ? std::max(model.frame.step, shown - kLongestApproach)
                                  : shown});
  model.playing = model.frame.step < shown;
  model.wait_elapsed = 1;
}

PastQuestion question_on_show(const Model& model, const Exercise& exercise) {
  const Question& question = exercise.question;
  return {model.replay->problem(), question.kind,
          question.kind == QuestionKind::Predict ? question.shown_step : 0};
}

// Only the first try counts, and asking to be shown before it counts as a miss.
void score_once(Model& model, Exercise& exercise) {
  if (exercise.result != Result::Open) return;
  Asked asked{question_on_show(model, exercise), exercise.verdict ? exercise.typed : ""};
  asked.mark(exercise.verdict);
  exercise.result = model.practice.note(asked);
}

void open_replay(Model& model, const Exercise& exercise) {
  model.task = nullptr;
  // A count is decided by the whole search, which no one step shows.
  model.frame.passes = is_count(exercise.question.kind);
  update(model, act::GoToStep{exercise.verdict ? exercise.verdict->deciding_step
                                               : exercise.question.deciding_step,
                              exercise.question.kind == QuestionKind::Predict ? Transition::Glide
                                                                              : Transition::Jump});
}

}  // namespace

void begin_exercise(Model& model) {
  if (!model.exercise) return;
  if (!model.is_reviewing()) {
    // A lesson's question has no need of the steps before the one that it names.
    update(model, act::GoToStep{model.view.step});
    return approach_question(model);
  }
  if (model.round().is_generated() && model.practice.place.asked()->result == Result::Open)
    score_once(model, *model.exercise);
  model.practice.spend(question_on_show(model, *model.exercise));
  model.exercise->result = Result::Repeat;
  open_replay(model, *model.exercise);
}

void mark_drive(Model& model, const Attempt& attempt) {
  if (!model.exercise || model.exercise->solved()) return;
  const bool has_erred = attempt.is_final && attempt.value && !model.task->is_right(attempt);
  if (!has_erred && !attempt.is_done) return;
  Exercise& exercise = *model.exercise;
  const Run& run = *model.replay->searched();
  Numbers starts = exercise.question.key;
  if (has_erred) {
    starts.resize(attempt.part + 1);
    starts.push_back(model.task->place(attempt) + run.options.base);
  }
  exercise.typed = fmt::format("{}", fmt::join(starts, " "));
  exercise.verdict = judge_numbers(exercise.question, run, exercise.known_mistakes, starts);
  score_once(model, exercise);
}

void change(Model& model, const act::TypeAnswer& action) {
  if (!model.exercise || !model.takes_answer()) return;
  model.exercise->typed = action.typed;
  model.exercise->verdict.reset();
  model.exercise->unreadable.reset();
  if (model.round().holds_answers_back()) model.practice.write_down(action.typed);
  update(model, act::GoToStep{model.last_reachable_step()});
}

void change(Model& model, const act::SubmitAnswer& /*action*/) {
  if (!model.exercise || !model.takes_answer() || model.task) return;
  Exercise& exercise = *model.exercise;
  const bool holds_back = model.round().holds_answers_back();
  if (holds_back && exercise.typed.empty()) return;
  try {
    const Verdict verdict = check_answer(exercise.question, *model.replay->searched(),
                                         exercise.known_mistakes, exercise.typed);
    if (holds_back) return;
    exercise.verdict = verdict;
    if (!verdict.correct) exercise.misses.insert(verdict.given);
  } catch (const InputError& error) {
    exercise.unreadable = error;
    return;
  }
  score_once(model, exercise);
  update(model, act::GoToStep{model.last_reachable_step(), Transition::Glide});
}

void change(Model& model, const act::Choose& action) {
  if (!model.exercise || action.index >= std::ssize(model.exercise->choices)) return;
  change(model,
         act::TypeAnswer{fmt::format("{}", fmt::join(model.exercise->choices[action.index], " "))});
  change(model, act::SubmitAnswer{});
}

void change(Model& model, const act::Review& action) {
  if (!model.exercise || model.round().holds_answers_back()) return;
  Exercise& exercise = *model.exercise;
  model.practice.place.page = action.on ? PracticePage::Replay : PracticePage::Question;
  if (action.on) {
    score_once(model, exercise);
    return open_replay(model, exercise);
  }
  model.task = exercise.task;
  model.frame.passes = false;
  update(model, act::GoToStep{model.last_reachable_step()});
}

void change(Model& model, const act::Predict& action) {
  model.exercise = {action.question, wrong_answers(action.question, *model.replay->searched())};
  model.practice.place.page = PracticePage::Question;
  approach_question(model);
}

void change(Model& model, const act::HandIn& /*action*/) { model.practice.hand_in(); }

void change(Model& model, const act::ClearPracticeHistory& /*action*/) {
  model.practice.history = {};
}

}  // namespace kmpviz
