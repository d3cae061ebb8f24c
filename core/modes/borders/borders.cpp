#include "core/modes/borders/borders.hpp"

#include <algorithm>

#include "core/algorithms/kmp/tables/by_hand.hpp"

namespace kmpviz::kmp {

Borders::Borders(const Problem& given, const Form& chosen)
    : problem(given), form(chosen), z_(z_function(given.pattern.symbols())) {
  if (problem.pattern.empty()) return;
  const auto table_in = [&](const Form& each) {
    const Trace trace = each.record_table(problem.pattern, problem.options);
    return std::vector(trace.table().begin(), trace.table().end());
  };
  longest_ = table_in(prefix_form());
  table_ = table_in(form);

  // A border whose two ends stand apart is easiest to see, and the longer the better.
  const auto merit = [&](int prefix) {
    return 2 * longest(prefix) <= prefix ? longest(prefix) : 0;
  };
  example_ = problem.pattern.size();
  for (int prefix = example_; prefix > 0; prefix--) {
    if (merit(prefix) > merit(example_)) example_ = prefix;
  }
}

}  // namespace kmpviz::kmp
