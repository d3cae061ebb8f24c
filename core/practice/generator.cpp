#include "core/practice/generator.hpp"

#include <algorithm>

#include "core/algorithms/list.hpp"
#include "core/text/limits.hpp"

namespace kmpviz {

Problem generate_problem(Random& random, int level, const Options& options) {
  if (auto own = algorithm_of(options).invent(random, level, options)) return *own;
  return usual_algorithm(options).invent(random, level, options).value();
}

Problem generate_input(Extreme kind, int text_size, Random& random, Options options) {
  const int affordable = kMaxSteps / 2 / std::max(text_size, 1) - 1;
  const int size = std::clamp(std::min(text_size / 4, affordable), std::min(text_size, 2), 10);
  std::string text(text_size, 'a');
  std::string pattern(size, 'a');
  if (kind == Extreme::Worst) {
    // Every alignment fails at the pattern's last symbol.
    if (size > 0) text.back() = pattern.back() = 'b';
  } else if (kind == Extreme::Best) {
    // Every alignment fails at the first.
    for (int k = 0; k < size; k++)
      text[text_size - size + k] = pattern[k] = static_cast<char>('b' + k);
  } else {
    for (char& symbol : text) symbol = "ab"[random.below(2)];
    pattern = text.substr(text_size - size);
  }
  options.from = 0;
  return {Text(text), Text(pattern), options};
}

}  // namespace kmpviz
