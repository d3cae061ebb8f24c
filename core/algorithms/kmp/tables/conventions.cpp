#include "core/algorithms/kmp/tables/conventions.hpp"

#include <algorithm>
#include "core/algorithms/kmp/forms/form.hpp"

namespace kmpviz {
namespace {

std::vector<int> table_of(const Trace& trace) {
  return {trace.table().begin(), trace.table().end()};
}

std::vector<int> slides_of(std::vector<int> table) {
  for (int j = 0; j < std::ssize(table); j++) table[j] = j - table[j];
  return table;
}

}  // namespace

Conventions::Conventions(const Text& pattern, const Options& options) {
  if (pattern.empty()) return;
  const Trace prefix = kmp::prefix_form().record_table(pattern, options);
  const auto next = table_of(kmp::next_form().record_table(pattern, options));
  const auto nextval = table_of(kmp::nextval_form().record_table(pattern, options));
  auto minus_one = table_of(prefix);
  for (int& value : minus_one) value--;
  set(Convention::Prefix, table_of(prefix));
  set(Convention::PrefixMinusOne, minus_one);
  set(Convention::Next, next);
  set(Convention::NextSlide, slides_of(next));
  set(Convention::Nextval, nextval);
  set(Convention::NextvalSlide, slides_of(nextval));
  prefix_comparisons_ = prefix.totals(Phase::Table).comparisons;
}

int Conventions::shown(Convention convention, int index, int base) const {
  const bool holds_indices = convention == Convention::Next || convention == Convention::Nextval;
  return (*this)[convention].at(index) + (holds_indices ? base : 0);
}

std::vector<int> Conventions::shown(Convention convention, int base) const {
  std::vector<int> row = (*this)[convention];
  for (int k = 0; k < std::ssize(row); k++) row[k] = shown(convention, k, base);
  return row;
}

std::vector<int> Conventions::borders(int length) const {
  const auto& prefix = (*this)[Convention::Prefix];
  std::vector<int> lengths;
  while (length > 0 && prefix.at(length - 1) > 0) {
    length = prefix[length - 1];
    lengths.push_back(length);
  }
  std::ranges::reverse(lengths);
  return lengths;
}

int Conventions::period() const {
  const auto& prefix = (*this)[Convention::Prefix];
  return prefix.empty() ? 0 : static_cast<int>(prefix.size()) - prefix.back();
}

}  // namespace kmpviz
