#include "core/practice/shown_question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/questions/quiz.hpp"
#include "core/tasks/question_figure.hpp"

namespace kmpviz {
namespace {

void draw_enlarged_question(Pen& pen, const Rect& rect, const Question& question, const Run& run,
                            Reveal reveal, bool is_narrow) {
  // The figure is laid out for a window with a side card, and grows for the back row.
  constexpr Size kNatural{760, 380};
  constexpr int kMostEnlarged = 20;  // symbols in a row
  const bool answers = reveal == Reveal::Answer;
  const std::string filled = answers ? fmt::format("{}", fmt::join(question.key, " ")) : "";
  const Verdict right{.correct = true};
  const bool is_long = std::max(run.text.size(), run.pattern.size()) > kMostEnlarged;
  const double scale = is_long || is_narrow
                           ? 1
                           : std::min(rect.width / kNatural.width, rect.height / kNatural.height);
  pen.scaled(rect, scale, [&](Pen& inner, const Rect& area) {
    draw_question(inner, area, question, run, filled, answers ? &right : nullptr,
                  {.narrow = is_narrow});
  });
}

}  // namespace

std::vector<Question> questions_to_show(const Run& run, int after, int last, int most) {
  std::vector<Question> questions;
  if (run.pattern.empty()) return questions;
  if (after < 0) {
    for (const QuestionKind kind :
         {QuestionKind::Mismatch, QuestionKind::Table, QuestionKind::Comparisons}) {
      if (const auto question = pose(kind, run)) return {*question};
    }
  }
  for (auto next = pose(QuestionKind::Predict, run, after); next && std::ssize(questions) < most;
       next = pose(QuestionKind::Predict, run, questions.back().deciding_step)) {
    questions.push_back(*next);
    if (questions.back().deciding_step >= last) break;
  }
  return questions;
}

void draw_shown_question(Pen& pen, const Rect& rect, const Question& question, const Replay& replay,
                         Frame frame, Reveal reveal) {
  if (question.kind != QuestionKind::Predict)
    return draw_enlarged_question(pen, rect, question, *replay.searched(), reveal, frame.narrow);
  frame.conceal = frame.asks = reveal == Reveal::Question;
  frame.step = frame.asks ? question.shown_step : question.deciding_step;
  frame.large = !frame.narrow;
  replay.draw_stage(pen, rect, frame);
}

Narration narrate_shown_question(const Question& question, const Replay& replay, Frame frame,
                                 Reveal reveal, const Words& words) {
  const Run& run = *replay.searched();
  const bool predicts = question.kind == QuestionKind::Predict;
  // Any other question is worded in its picture.
  if (reveal == Reveal::Question)
    return predicts ? printed_prompt(question, run, words)
                    : Narration{words("practice.your_turn"), ""};
  const std::string answer = solution(question, run, words);
  if (!predicts && question.kind != QuestionKind::Mismatch) return {answer, ""};
  frame.step = question.deciding_step;
  frame.why = frame.why && predicts;
  const Narration step = replay.narration(frame, words);
  return {words.joined(answer, step.what), step.why};
}

}  // namespace kmpviz
