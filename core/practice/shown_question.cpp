#include "core/practice/shown_question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/practice/question_figure.hpp"
#include "core/stage/algorithm.hpp"

namespace kmpviz {

std::optional<Question> question_to_show(const Run& run) {
  if (run.pattern.empty()) return std::nullopt;
  for (const Ask ask : {Ask::Mismatch, Ask::Table, Ask::Comparisons}) {
    if (auto question = pose(ask, run)) return question;
  }
  return std::nullopt;
}

void draw_shown_question(Pen& pen, const Rect& rect, const Question& question, const Run& run,
                         Reveal reveal) {
  // The figure is laid out for a window with a side card, and grows for the back row.
  constexpr Size kNatural{760, 380};
  const bool answers = reveal == Reveal::Answer;
  const std::string filled = answers ? fmt::format("{}", fmt::join(question.key, " ")) : "";
  const Verdict right{.correct = true};
  constexpr int kMostEnlarged = 20;  // symbols in a row
  const bool is_long = std::max(run.text.size(), run.pattern.size()) > kMostEnlarged;
  const double scale =
      is_long ? 1 : std::min(rect.width / kNatural.width, rect.height / kNatural.height);
  pen.scaled(rect, scale, [&](Pen& inner, const Rect& area) {
    draw_question(inner, area, question, run, filled, answers ? &right : nullptr, {});
  });
}

Narration shown_answer(const Question& question, const Run& run, const Words& words) {
  if (question.ask != Ask::Mismatch) return {solution(question, run, words), ""};
  const Narration step = narrate(Moment(run, question.deciding_step), words);
  return {solution(question, run, words), words.joined(step.what, step.why)};
}

}  // namespace kmpviz
