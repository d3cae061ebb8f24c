#include "core/judge/suspects.hpp"

#include <algorithm>
#include <climits>
#include <map>

namespace kmpviz {
namespace {

bool is_same_mistake(const WrongAnswer& one, const WrongAnswer& other) {
  return one.mistake == other.mistake && one.convention == other.convention;
}

bool is_wrong_answer(const Mark& marked) { return marked.verdict && marked.failure; }

// How many wrong answers the suspect explains, and the negated count of its false alarms.
std::pair<int, int> support_for(const WrongAnswer& suspect, std::span<const Mark> evidence) {
  const auto is_suspect = [&](const WrongAnswer& other) { return is_same_mistake(suspect, other); };
  std::pair support{0, 0};
  for (const Mark& marked : evidence) {
    const auto spares = [&](const WrongAnswer& other) {
      return is_suspect(other) && other.answer == marked.question.key;
    };
    if (is_wrong_answer(marked) && std::ranges::any_of(marked.verdict->fitting, is_suspect))
      support.first++;
    if (!marked.failure && std::ranges::any_of(marked.known, is_suspect) &&
        std::ranges::none_of(marked.known, spares))
      support.second--;
  }
  return support;
}

}  // namespace

int fit_of(std::span<const Mark> evidence) {
  int right = 0;
  int most_explained = 0;
  std::map<std::string, int> explained;
  for (const Mark& marked : evidence) {
    if (!marked.failure) right++;
    if (!is_wrong_answer(marked)) continue;
    for (const WrongAnswer& wrong : marked.verdict->fitting) {
      if (wrong.mistake != kOtherConvention && wrong.mistake != kWrongLength)
        most_explained = std::max(most_explained, ++explained[wrong.mistake]);
    }
  }
  return right + most_explained;
}

std::vector<WrongAnswer> likeliest(std::vector<WrongAnswer> suspects,
                                   std::span<const Mark> evidence) {
  std::pair best{0, INT_MIN};
  for (const WrongAnswer& suspect : suspects) {
    if (suspect.mistake != kWrongLength) best = std::max(best, support_for(suspect, evidence));
  }
  const bool is_chance = 2 * best.first < std::ranges::count_if(evidence, is_wrong_answer);
  std::erase_if(suspects, [&](const WrongAnswer& suspect) {
    return suspect.mistake != kWrongLength && (is_chance || support_for(suspect, evidence) != best);
  });
  return suspects;
}

}  // namespace kmpviz
