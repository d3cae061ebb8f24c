#include "core/judge/suspects.hpp"

#include <algorithm>
#include <climits>
#include <map>

namespace kmpviz {
namespace {

bool is_wrong_answer(const Mark& marked) { return marked.verdict && marked.failure; }

bool is_a_guess(const WrongAnswer& wrong) { return wrong.mistake != kWrongLength; }

auto same_mistake_as(const WrongAnswer& suspect) {
  return [&](const WrongAnswer& other) {
    return other.mistake == suspect.mistake && other.convention == suspect.convention;
  };
}

// A rare mistake is not listed where a likelier one gives the same answer.
bool may_be_hidden(const WrongAnswer& suspect, const Mark& marked) {
  return std::ranges::none_of(marked.known, same_mistake_as(suspect)) &&
         std::ranges::any_of(marked.verdict->fitting, is_a_guess);
}

struct Support {
  int explained = 0;     // wrong answers that the suspect gives too
  int unexplained = 0;   // those that it does not
  int false_alarms = 0;  // right answers where it gives a wrong one

  int score() const { return explained - unexplained - false_alarms; }
  // A second bug leaves answers unexplained, but seldom makes a wrong one right.
  bool is_enough() const {
    constexpr int kOdds = 3;
    return false_alarms == 0 ? explained > 0 && kOdds * explained >= unexplained
                             : explained >= kOdds * (unexplained + false_alarms);
  }
};

Support support_for(const WrongAnswer& suspect, std::span<const Mark> evidence) {
  const auto is_suspect = same_mistake_as(suspect);
  Support support;
  for (const Mark& marked : evidence) {
    if (!marked.verdict) continue;
    const auto foretells = [&](const WrongAnswer& other) {
      return is_suspect(other) && other.answer == marked.verdict->given;
    };
    const bool is_foretold = std::ranges::any_of(marked.known, foretells);
    if (!marked.failure) {
      if (!is_foretold && std::ranges::any_of(marked.known, is_suspect)) support.false_alarms++;
    } else if (is_foretold) {
      support.explained++;
    } else if (!may_be_hidden(suspect, marked)) {
      support.unexplained++;
    }
  }
  return support;
}

std::vector<WrongAnswer> suspects_of(const Mark& shown, std::span<const Mark> evidence) {
  std::vector<WrongAnswer> suspects = shown.verdict.value().fitting;
  for (const Mark& marked : evidence) {
    if (!is_wrong_answer(marked)) continue;
    for (const WrongAnswer& other : marked.verdict->fitting) {
      if (is_a_guess(other) && may_be_hidden(other, shown) &&
          std::ranges::none_of(suspects, same_mistake_as(other)))
        suspects.insert(std::ranges::find_if_not(suspects, is_a_guess), other);
    }
  }
  return suspects;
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
      if (is_a_guess(wrong) && wrong.mistake != kOtherConvention)
        most_explained = std::max(most_explained, ++explained[wrong.mistake]);
    }
  }
  return right + most_explained;
}

std::vector<WrongAnswer> likeliest(const Mark& shown, std::span<const Mark> evidence) {
  std::vector<WrongAnswer> suspects = suspects_of(shown, evidence);
  const auto keep_guesses = [&](const auto& holds) {
    std::erase_if(suspects, [&](const WrongAnswer& suspect) {
      return is_a_guess(suspect) && !holds(support_for(suspect, evidence));
    });
  };
  int best = INT_MIN;
  keep_guesses([&](const Support& support) {
    if (support.is_enough()) best = std::max(best, support.score());
    return support.is_enough();
  });
  keep_guesses([&](const Support& support) { return support.score() == best; });
  return suspects;
}

}  // namespace kmpviz
