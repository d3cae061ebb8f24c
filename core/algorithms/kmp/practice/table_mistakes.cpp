#include "core/algorithms/kmp/conventions.hpp"
#include "core/practice/mistakes.hpp"

namespace kmpviz {
namespace {

// The prefix table as a program with one of the classic faults builds it.
Numbers faulty_prefix(Symbols p, Mistake fault, bool compares_again = true) {
  Numbers next(p.size());
  int j = 0;
  // Starting i at 0 holds the whole string against itself.
  for (int i = fault == Mistake::WholeStringBorder ? 0 : 1; i < std::ssize(p); i++) {
    const bool fails = j > 0 && p[i] != p[j];
    if (fails && fault == Mistake::SingleFallback) j = next[j - 1];
    if (fails && fault == Mistake::FallbackToZero) j = 0;
    while (fault == Mistake::FallbackByOne && j > 0 && p[i] != p[j]) j--;
    if (p[i] == p[j] && (compares_again || !fails)) j++;
    next[i] = j;
  }
  return next;
}

// The run's own kind of table, derived rightly from a wrong prefix table.
Numbers derive_from(Numbers table, const Run& run) {
  if (!run.options.table_holds_indices()) return table;
  table.insert(table.begin(), -1);
  table.resize(run.trace.table().size());
  const Symbols p = run.pattern.symbols();
  for (int k = 1; run.options.algorithm == Algorithm::Nextval && k < std::ssize(p); k++) {
    if (p[k] == p[table[k]]) table[k] = table[table[k]];
  }
  for (int& value : table) value += run.options.base;
  return table;
}

void add_next_conventions(std::vector<Slip>& slips, const Options& options,
                          const Conventions& tables) {
  for (const Algorithm algorithm : {Algorithm::Next, Algorithm::Nextval}) {
    const bool is_next = algorithm == Algorithm::Next;
    for (const int base : {0, 1}) {
      const Numbers table = tables.shown(is_next ? Convention::Next : Convention::Nextval, base);
      const bool swapped = options.table_holds_indices() && algorithm != options.algorithm;
      if (swapped)
        slips.push_back({is_next ? Mistake::NextForNextval : Mistake::NextvalForNext, table});
      if (options.table_holds_indices() && base == options.base) continue;
      slips.push_back({Mistake::OtherConvention, table,
                       kAlgorithmNames[algorithm] + "_from_" + std::to_string(base)});
    }
  }
}

void add_other_conventions(std::vector<Slip>& slips, const Conventions& tables) {
  slips.push_back({Mistake::OtherConvention, tables[Convention::Prefix], "prefix"});
  slips.push_back(
      {Mistake::OtherConvention, tables[Convention::PrefixMinusOne], "prefix_minus_one"});
  Numbers zero_first = tables[Convention::Next];
  zero_first.front() = 0;
  slips.push_back({Mistake::OtherConvention, zero_first, "next_with_0_first"});
}

// Right borders, wrongly turned into next or nextval.
void add_faulty_derivations(std::vector<Slip>& slips, const Options& options,
                            const Conventions& tables) {
  if (options.algorithm == Algorithm::Next && options.base == 1) {
    Numbers unshifted = tables[Convention::Prefix];
    for (int& value : unshifted) value++;
    slips.push_back({Mistake::NotShifted, unshifted});
  }
  if (options.algorithm != Algorithm::Nextval) return;
  const Numbers& next = tables[Convention::Next];
  Numbers one_step = tables.shown(Convention::Next, options.base);
  for (int k = 0; k < std::ssize(next); k++) {
    if (tables[Convention::Nextval][k] != next[k]) one_step[k] = next[next[k]] + options.base;
  }
  slips.push_back({Mistake::NextvalOneStep, one_step});
}

}  // namespace

std::vector<Slip> table_slips(const Run& run) {
  std::vector<Slip> slips;
  if (run.pattern.empty()) return slips;
  const Conventions tables(run.pattern, run.options.all);
  add_next_conventions(slips, run.options, tables);
  add_other_conventions(slips, tables);
  add_next_conventions(slips, run.options, Conventions(run.pattern, !run.options.all));
  const Symbols p = run.pattern.symbols();
  for (const Mistake fault : {Mistake::SingleFallback, Mistake::FallbackByOne,
                              Mistake::FallbackToZero, Mistake::WholeStringBorder}) {
    slips.push_back({fault, derive_from(faulty_prefix(p, fault), run)});
  }
  slips.push_back({Mistake::FallbackToZero,
                   derive_from(faulty_prefix(p, Mistake::FallbackToZero, false), run)});
  add_faulty_derivations(slips, run.options, tables);
  if (const auto slides = pose(Ask::Slides, run); slides && run.options.table_holds_indices()) {
    slips.push_back({Mistake::SlideForValue, slides->key});
  }
  return slips;
}

}  // namespace kmpviz
