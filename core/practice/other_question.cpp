#include "core/practice/other_question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/algorithms/list.hpp"
#include "core/practice/answer.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

Problem problem_for(Ask ask, Problem problem) {
  if (ask == Ask::Positions) problem.options.all = true;
  if (ask == Ask::Position) problem.options.all = false;
  if (!is_about_search(ask)) {
    problem.text = Text();
    problem.options.from = 0;
  }
  return problem;
}

std::optional<Ask> question_that_fits(std::string_view answer, const Numbers& given,
                                      std::span<const Ask> others, const Problem& problem) {
  const auto digits = [](const Numbers& numbers) {
    return fmt::format("{}", fmt::join(numbers, ""));
  };
  std::optional<Run> run;
  for (const Ask ask : others) {
    try {
      const Problem posed = problem_for(ask, problem);
      if (!run || static_cast<const Problem&>(*run) != posed) run = record_run(posed);
      const auto question = pose(ask, *run);
      // Another row of the same paste may well be right, and is not what was judged.
      if (question && digits(question->key) == digits(given) &&
          read_answer(answer, *question, *run) == question->key)
        return ask;
    } catch (const InputError&) {
      continue;  // it cannot be read as an answer to that one, or that run is too long
    }
  }
  return std::nullopt;
}

}  // namespace kmpviz
