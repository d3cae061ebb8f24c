#include "core/questions/quiz.hpp"

#include "core/questions/mistakes.hpp"

namespace kmpviz {

std::optional<Question> Quiz::pose_about_table(QuestionKind kind, const Run& run) const {
  const auto table = run.trace.table();
  return table_question(kind, run, {table.begin(), table.end()});
}

std::vector<WrongAnswer> Quiz::wrong_answers(const Question& question, const Run& run) const {
  return common_wrong_answers(question, run);
}

const Quiz& quiz_of(const Algorithm& algorithm) {
  static const Quiz plain;
  return algorithm.parts.quiz != nullptr ? *algorithm.parts.quiz : plain;
}

std::optional<Question> pose(QuestionKind kind, const Run& run, int after) {
  if (!quiz_of(run).asks(kind)) return std::nullopt;
  if (kind == QuestionKind::Predict) return pose_prediction(run, after);
  return is_about_search(kind) && kind != QuestionKind::Spurious
             ? pose_about_search(kind, run)
             : quiz_of(run).pose_about_table(kind, run);
}

}  // namespace kmpviz
