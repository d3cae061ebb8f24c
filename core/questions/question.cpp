#include "core/questions/question.hpp"

#include <algorithm>

#include "core/questions/quiz.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

std::optional<Question> pose_mismatch(const Run& run) {
  const State failed = run.trace.when(Phase::Search, &Counts::mismatches, 1);
  const State next =
      run.trace.when(Phase::Search, &Counts::comparisons, failed.counts.comparisons + 1);
  if (!failed.is_mismatch() || next.kind() != Kind::Compare) return std::nullopt;
  return Question{QuestionKind::Mismatch,
                  {next.i + run.options.base, next.j + run.options.base},
                  failed.step + 1};
}

std::optional<Question> pose_positions(QuestionKind kind, const Run& run) {
  if (kind == QuestionKind::Positions && !run.options.all) return std::nullopt;
  const State decided = kind == QuestionKind::Position
                            ? run.trace.when(Phase::Search, &Counts::matches, 1)
                            : run.trace.last();
  return Question{kind, positions_answer(kind, match_positions(run.trace), run.options.base),
                  decided.step};
}

Question pose_starts(const Run& run) {
  Question question{QuestionKind::Starts, {}, run.trace.last().step};
  for (int number = 1; number <= run.trace.totals(Phase::Search).passes; number++)
    question.key.push_back(run.trace.when(Phase::Search, &Counts::passes, number).shift +
                           run.options.base);
  return question;
}

Prediction predict_write(const Moment& moment) {
  const auto [index, symbol, value] = moment.run.algorithm->entry_written(moment);
  if (symbol)
    return {value, {"ask.predict_write", {{"index", "'" + visible_symbol(*symbol) + "'"}}}};
  return {value,
          index ? Message{"ask.predict_write", {{"index", *index}}} : Message{"ask.predict_fill"}};
}

}  // namespace

int differences(std::span<const int> one, std::span<const int> other) {
  int count = static_cast<int>(std::max(one.size(), other.size()));
  for (std::size_t k = 0; k < std::min(one.size(), other.size()); k++)
    count -= static_cast<int>(one[k] == other[k]);
  return count;
}

Problem problem_for(QuestionKind kind, Problem problem) {
  if (kind == QuestionKind::Positions) problem.options.all = true;
  if (kind == QuestionKind::Position) problem.options.all = false;
  if (!is_about_search(kind) && kind != QuestionKind::Predict) {
    problem.text = Text();
    problem.options.from = 0;
  }
  return problem;
}

Numbers positions_answer(QuestionKind kind, Numbers matches, int base) {
  if (kind == QuestionKind::Position) matches.resize(1, -1);
  for (int& position : matches) position += base;
  return matches;
}

std::optional<Question> pose_about_search(QuestionKind kind, const Run& run) {
  if (is_position(kind)) return pose_positions(kind, run);
  if (kind == QuestionKind::Mismatch) return pose_mismatch(run);
  if (kind == QuestionKind::Starts) return pose_starts(run);
  const Counts& totals = run.trace.totals(Phase::Search);
  return Question{kind,
                  {kind == QuestionKind::Passes ? totals.passes : totals.comparisons},
                  run.trace.last().step};
}

std::optional<Prediction> usual_prediction(const Moment& moment) {
  if (moment.now.kind() == Kind::Write) return predict_write(moment);
  if (moment.now.kind() != Kind::Jump) return std::nullopt;
  const int base = moment.run.options.base;
  const Args args{{"i", moment.before.i + base},
                  {"j", moment.before.j + base},
                  {"failed", moment.before.under_i() + base}};
  switch (moment.run.algorithm->traits.landing) {
    case Algorithm::Landing::I:
      return Prediction{moment.now.i + base, {"ask.predict_back_up", args}};
    case Algorithm::Landing::J:
      return Prediction{moment.now.j + base,
                        {moment.resumes() ? "ask.predict_resume" : "ask.predict_jump", args}};
    case Algorithm::Landing::State: return std::nullopt;
    case Algorithm::Landing::Slide: break;
  }
  return Prediction{moment.slide(), {"ask.predict_slide"}};
}

std::optional<Question> pose_prediction(const Run& run, int after) {
  if (after >= run.trace.last().step) return std::nullopt;
  // An advance would show the value about to be written, so the picture stops before it.
  int shown = std::max(after, 0);
  for (Moment moment(run, after + 1);; moment.advance()) {
    if (const auto asked = quiz_of(run).prediction(moment))
      return Question{QuestionKind::Predict,
                      {asked->value},
                      moment.now.step,
                      asked->shown_step.value_or(shown)};
    if (moment.is_last()) return std::nullopt;
    if (moment.now.kind() != Kind::Advance) shown = moment.now.step;
  }
}

}  // namespace kmpviz
