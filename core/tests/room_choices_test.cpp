#include "core/tasks/room_choices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/answers/verdict.hpp"
#include "core/questions/quiz.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

void expect_one_right(const Question& question, const Run& run) {
  const RoomChoices choices = room_choices(question, run);
  ASSERT_EQ(choices.all.size(), kChoices);
  for (int k = 0; k < std::ssize(choices.all); k++) {
    const auto& [numbers, pattern] = choices.all[k];
    const Verdict verdict = pattern.empty() ? judge_numbers(question, run, {}, numbers)
                                            : check_answer(question, run, {}, pattern);
    EXPECT_EQ(verdict.correct, k == choices.right)
        << run.options.algorithm << " " << kQuestionKindNames[question.kind] << " "
        << fmt::format("{} {}", pattern, fmt::join(numbers, " "));
    EXPECT_EQ(std::ranges::count(choices.all, choices.all[k]), 1);
  }
}

TEST(RoomChoices, AreFourOfWhichExactlyOneIsRight) {
  for (const Options& options : all_options()) {
    for (const char* pattern : {"abaab", "a", "cc"}) {
      for (const QuestionKind kind : kQuestionKindNames.values()) {
        const auto run = record_run(problem_for(kind, {Text("abababaab"), Text(pattern), options}));
        if (const auto question = pose(kind, run)) expect_one_right(*question, run);
      }
    }
  }
}

}  // namespace
}  // namespace kmpviz
