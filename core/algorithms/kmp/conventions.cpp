#include "core/algorithms/kmp/conventions.hpp"

#include "core/stage/run.hpp"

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

Conventions::Conventions(const Text& pattern, bool all) {
  if (pattern.empty()) return;
  const Trace prefix = record_table(pattern, Algorithm::Prefix, all);
  const auto next = table_of(record_table(pattern, Algorithm::Next, all));
  const auto nextval = table_of(record_table(pattern, Algorithm::Nextval, all));
  auto minus_one = table_of(prefix);
  for (int& value : minus_one) value--;
  rows_ = {table_of(prefix), minus_one, next, slides_of(next), nextval, slides_of(nextval)};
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

int Conventions::period() const {
  const auto& prefix = (*this)[Convention::Prefix];
  return prefix.empty() ? 0 : static_cast<int>(prefix.size()) - prefix.back();
}

}  // namespace kmpviz
