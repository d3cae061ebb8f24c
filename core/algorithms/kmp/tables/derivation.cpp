#include "core/algorithms/kmp/tables/derivation.hpp"

#include <algorithm>

#include "core/text/visible.hpp"

namespace kmpviz {

Derivation::Derivation(const Problem& given)
    : problem(given), tables(given.pattern, given.options.all) {
  const auto& prefix = tables[Convention::Prefix];
  if (prefix.empty()) return;
  const auto longest = std::ranges::max_element(prefix);
  longest_border_at_ =
      static_cast<int>((*longest > 0 ? longest : prefix.end() - 1) - prefix.begin());
}

int Derivation::first_step(Topic topic) const {
  return static_cast<int>(topic) + (topic > Topic::Nextval ? size(TableRow::Next0) - 1 : 0);
}

Derivation::Step Derivation::at(int step) const {
  using enum TableRow;
  const int base = problem.options.base;
  const int entry = step - first_step(Topic::Nextval);
  if (entry >= 0 && entry < size(Next0)) {
    return {Topic::Nextval, next_row(base), nextval_row(base), entry};
  }
  const auto topic = static_cast<Topic>(entry < 0 ? step : step - size(Next0) + 1);
  // Long patterns are shown from their start, where the derivations have most to say.
  constexpr int kNearStart = 12;
  const int at = longest_border_at_ <= kNearStart ? longest_border_at_ : kNearStart / 2;
  const int after = std::min(at + 1, size(Next0) - 1);
  switch (topic) {
    case Topic::MinusOne: return {topic, Prefix, MinusOne, at};
    case Topic::ShiftRight: return {topic, Prefix, Next0, after};
    case Topic::Contrast: return {topic, MinusOne, Next0, after};
    case Topic::AddOne: return {topic, Next0, Next1, after};
    case Topic::OtherBase: return {topic, nextval_row(base), nextval_row(1 - base), after};
    case Topic::Slides: return {topic, Next0, NextSlide, after};
    case Topic::Links: return {topic, next_row(base), next_row(base), after};
    default: return {topic, Prefix, Prefix, at};
  }
}

int Derivation::known(TableRow row, int step) const {
  if (step == 0) return size(row);
  if (row == nextval_row(problem.options.base)) {
    return std::clamp(step - first_step(Topic::Nextval) + 1, 0, size(row));
  }
  constexpr std::array kDerivedIn{Topic::Prefix,    Topic::MinusOne, Topic::ShiftRight,
                                  Topic::OtherBase, Topic::AddOne,   Topic::OtherBase,
                                  Topic::Slides,    Topic::Slides};
  return step >= first_step(kDerivedIn.at(static_cast<int>(row))) ? size(row) : 0;
}

std::string Derivation::listed(TableRow row) const {
  constexpr int kMostListed = 14;
  std::string list;
  for (int k = 0; k < std::min(size(row), kMostListed); k++) {
    list += (k > 0 ? " " : "") + std::to_string(value(row, k));
  }
  return size(row) > kMostListed ? list + " …" : list;
}

Narration Derivation::narrate_nextval(int index, const Words& words) const {
  const int base = problem.options.base;
  const int landing = value(TableRow::Next0, index);
  Args args{{"k", index + base}, {"t", landing + base}, {"value", value(nextval_row(base), index)}};
  std::string kind = index == 0 ? "first" : "extra";
  if (index > 0 && index < problem.pattern.size()) {
    args.emplace_back("a", visible_symbol(problem.pattern.at(index)));
    args.emplace_back("b", visible_symbol(problem.pattern.at(landing)));
    kind = value(TableRow::Nextval0, index) == landing ? "keep" : "skip";
  }
  return {words("derive.nextval_" + kind, args), words("derive.nextval_" + kind + ".why", args)};
}

Narration Derivation::narrate(int step, const Words& words) const {
  if (problem.pattern.empty()) return {words("derive.empty"), words("derive.empty.why")};
  const Step now = at(step);
  if (now.topic == Topic::Nextval) return narrate_nextval(now.index, words);

  constexpr std::array kKeys{"overview", "prefix", "minus_one",  "shift",  "contrast",
                             "add_one",  "",       "other_base", "slides", "links"};
  std::string key = std::string("derive.") + kKeys.at(static_cast<int>(now.topic));
  const auto& minus_one = tables[Convention::PrefixMinusOne];
  if (now.topic == Topic::Contrast &&
      std::equal(minus_one.begin(), minus_one.end(), tables[Convention::Next].begin())) {
    key += "_same";
  }
  if (now.topic == Topic::ShiftRight && problem.options.all) key += "_all";
  if (now.topic == Topic::OtherBase && problem.options.base == 1) key += "_down";
  const Args args{{"pattern", excerpt(problem.pattern)},
                  {"source", listed(now.source)},
                  {"target", listed(now.target)},
                  {"m", problem.pattern.size()},
                  {"border", tables[Convention::Prefix].back()},
                  {"period", tables.period()}};
  return {words(key, args), words(key + ".why", args)};
}

}  // namespace kmpviz
