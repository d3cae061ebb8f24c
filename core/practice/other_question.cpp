#include "core/practice/other_question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/algorithms/list.hpp"
#include "core/answers/answer.hpp"
#include "core/questions/quiz.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

std::optional<QuestionKind> question_that_fits(std::string_view answer, const Numbers& given,
                                               std::span<const QuestionKind> others,
                                               const Problem& problem) {
  const auto digits = [](const Numbers& numbers) {
    return fmt::format("{}", fmt::join(numbers, ""));
  };
  std::optional<Run> run;
  for (const QuestionKind kind : others) {
    try {
      const Problem posed = problem_for(kind, problem);
      if (!run || static_cast<const Problem&>(*run) != posed) run = record_run(posed);
      const auto question = pose(kind, *run);
      // Another row of the same paste may well be right, and is not what was judged.
      if (question && digits(question->key) == digits(given) &&
          read_answer(answer, *question, *run) == question->key)
        return kind;
    } catch (const InputError&) {
      continue;  // it cannot be read as an answer to that one, or that run is too long
    }
  }
  return std::nullopt;
}

}  // namespace kmpviz
