#include "core/tasks/room_choices.hpp"

#include <algorithm>

#include "core/answers/verdict.hpp"
#include "core/questions/quiz.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

using Choice = RoomChoices::Choice;

constexpr int kMostNumbersInChoice = 40;

void add_if_new(std::vector<Choice>& choices, const Choice& choice) {
  if (choices.size() < kChoices && std::ranges::count(choices, choice) == 0)
    choices.push_back(choice);
}

// Nobody would pick a count below 1, or an index that no table can hold.
bool is_worth_offering(const Numbers& wrong, const Question& question, const Run& run) {
  const bool is_amount = is_count(question.kind) || question.kind == QuestionKind::LongestSlide ||
                         question.kind == QuestionKind::Period;
  int least = is_amount ? 1 : std::max(0, run.options.base - 1);
  for (const int value : question.key) least = std::min(least, value);
  const bool has_shape = is_list(question.kind) ? std::ssize(wrong) <= kMostNumbersInChoice
                                                : wrong.size() == question.key.size();
  return has_shape && std::ranges::all_of(wrong, [&](int value) { return value >= least; });
}

std::vector<Choice> choices_of_numbers(const Question& question, const Run& run, Random& random) {
  std::vector<Choice> choices{{question.key}};
  const auto offer = [&](const Numbers& wrong) {
    if (is_worth_offering(wrong, question, run)) add_if_new(choices, {wrong});
  };
  for (const WrongAnswer& wrong : wrong_answers(question, run)) offer(wrong.answer);
  for (int distance = 1; choices.size() < kChoices; distance++) {
    for (const int change : {distance, -distance}) {
      Numbers near = question.key.empty() ? Numbers{run.options.base} : question.key;
      const int size = static_cast<int>(near.size());
      // A list of places stays in order, and the first entries of a table are known by heart.
      near[is_list(question.kind) ? size - 1 : random.between(size / 2, size - 1)] += change;
      // A state or an index beyond the pattern is offered only if there are too few others.
      const bool leaves_pattern = question.kind == QuestionKind::Predict &&
                                  question.key[0] <= run.pattern.size() &&
                                  near[0] > run.pattern.size();
      if (leaves_pattern && distance < static_cast<int>(kChoices)) continue;
      if (!is_list(question.kind) || size < 2 || near[size - 1] > near[size - 2]) offer(near);
    }
  }
  return choices;
}

// The pattern with one symbol changed to another of its own, or with a symbol added.
std::vector<Choice> choices_of_patterns(const Question& question, const Run& run) {
  const Text& pattern = run.pattern;
  const std::string gap = pattern.is_words() ? " " : "";
  std::vector<Choice> choices{{.pattern = pattern.utf8()}};
  for (int changed = pattern.size() - 1; changed > 0; changed--) {
    for (const std::string& symbol : {pattern.at(0), pattern.at(changed - 1), std::string("x")}) {
      std::string other = pattern.slice(0, changed);
      other.append(gap).append(symbol).append(gap).append(
          pattern.slice(changed + 1, pattern.size()));
      if (!check_answer(question, run, {}, other).correct) add_if_new(choices, {.pattern = other});
    }
  }
  for (std::string longer = pattern.utf8(); choices.size() < kChoices;)
    add_if_new(choices, {.pattern = longer += gap + pattern.at(0)});
  return choices;
}

}  // namespace

RoomChoices room_choices(const Question& question, const Run& run) {
  if (std::ssize(question.key) > kMostNumbersInChoice)
    throw InputError("room.too_long", {{"limit", kMostNumbersInChoice}});
  Random random(run.trace.size(), question.deciding_step + static_cast<int>(question.kind));
  RoomChoices choices{question.kind == QuestionKind::Construct
                          ? choices_of_patterns(question, run)
                          : choices_of_numbers(question, run, random),
                      random.below(kChoices)};
  std::swap(choices.all.front(), choices.all[choices.right]);
  return choices;
}

}  // namespace kmpviz
