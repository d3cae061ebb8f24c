#include "core/practice/generator.hpp"

#include <algorithm>

#include <vector>
#include "core/algorithms/list.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {

Problem generate_problem(Random& random, int level, Options options) {
  // How the user's own input is read says nothing about an invented one.
  options.reading = {};
  const auto invented_for = [&](const Algorithm& algorithm) {
    return quiz_of(algorithm).invent(algorithm, random, level, options);
  };
  if (auto own = invented_for(algorithm_of(options))) return *own;
  return invented_for(books_kmp(options)).value();
}

Text generate_text(Random& random, const Text& pattern, int level) {
  // So that a row of cells fits across a page.
  constexpr int kLongestText = 26;
  constexpr int kLongestFalseStart = 6;
  const auto other_than = [&](const std::string& expected) {
    std::vector<std::string> others;
    for (int k = 0; k < pattern.size(); k++) {
      if (pattern.at(k) != expected) others.push_back(pattern.at(k));
    }
    if (others.empty()) others.emplace_back(expected == "b" ? "a" : "b");
    return others[random.below(static_cast<int>(others.size()))];
  };
  std::string text;
  int room = kLongestText - pattern.size() - 1;
  for (int start = 0; start < level && room > 0; start++) {
    const int longest = std::min({kLongestFalseStart, pattern.size() - 1, room - 1});
    const int agreeing = random.between((longest + 1) / 2, longest);
    text += pattern.slice(0, agreeing) + other_than(pattern.at(agreeing));
    room -= agreeing + 1;
  }
  return Text(text + pattern.utf8() + pattern.at(random.below(pattern.size())));
}

Problem generate_input(const Algorithm& algorithm, Extreme kind, int text_size, Random& random,
                       Options options) {
  const int affordable = kMaxSteps / 2 / std::max(text_size, 1) - 1;
  const int size = std::clamp(std::min(text_size / 4, affordable), std::min(text_size, 2), 10);
  options.from = 0;
  options.reading = {};
  if (kind != Extreme::Random && size > 0)
    return algorithm.extreme_input(kind, text_size, size, options);
  std::string text(text_size, 'a');
  for (char& symbol : text) symbol = "ab"[random.below(2)];
  return {Text(text), Text(text.substr(text_size - size)), options};
}

}  // namespace kmpviz
