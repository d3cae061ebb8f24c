#include "core/model/algorithm.hpp"

namespace kmpviz {

Problem Algorithm::extreme_input(Extreme kind, int n, int m, Options options) const {
  // In the worst case every alignment fails at the pattern's last symbol, and in the best at once.
  std::string pattern(m, 'a');
  for (int k = kind == Extreme::Worst ? m - 1 : 0, letter = 'b'; k < m; k++)
    pattern[k] = static_cast<char>(letter++);
  return after_a_run_of_a(pattern, n, std::move(options));
}

Problem after_a_run_of_a(const std::string& pattern, int n, Options options) {
  return {Text(std::string(n - pattern.size(), 'a') + pattern), Text(pattern), std::move(options)};
}

Algorithm::Entry Algorithm::entry_written(const Moment& moment) const {
  return {.index = moment.written_index() + moment.run.options.base,
          .value = moment.run.shown_value(moment.written_value())};
}

}  // namespace kmpviz
