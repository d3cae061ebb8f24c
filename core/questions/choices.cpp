#include "core/questions/choices.hpp"

#include <algorithm>

namespace kmpviz {

std::vector<Numbers> choices_for(const Question& question, std::span<const WrongAnswer> known,
                                 Random& random) {
  std::vector<Numbers> choices{question.key};
  // To take one form of the table for the other is the mistake that papers like best to test.
  std::vector<WrongAnswer> likeliest(known.begin(), known.end());
  std::stable_partition(likeliest.begin(), likeliest.end(), [](const WrongAnswer& wrong) {
    return wrong.mistake == "next_for_nextval" || wrong.mistake == "nextval_for_next";
  });
  for (const WrongAnswer& wrong : likeliest) {
    // Nobody would pick a count or a slide of less than 1.
    const bool is_plausible = wrong.answer.size() == question.key.size() &&
                              (wrong.answer.size() != 1 || wrong.answer[0] > 0);
    if (is_plausible && choices.size() < kChoices && std::ranges::count(choices, wrong.answer) == 0)
      choices.insert(choices.begin() + random.between(0, static_cast<int>(choices.size())),
                     wrong.answer);
  }
  if (choices.size() == 1) choices.clear();
  return choices;
}

}  // namespace kmpviz
