#include "core/algorithms/kmp/tables/derivation.hpp"

#include <algorithm>

#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

using Topic = Derivation::Topic;

std::string sentence_key(Topic topic) {
  switch (topic) {
    case Topic::Overview: return "derive.overview";
    case Topic::Prefix: return "derive.prefix";
    case Topic::MinusOne: return "derive.minus_one";
    case Topic::ShiftRight: return "derive.shift";
    case Topic::Contrast: return "derive.contrast";
    case Topic::AddOne: return "derive.add_one";
    case Topic::Nextval: return "derive.nextval";
    case Topic::OtherBase: return "derive.other_base";
    case Topic::Slides: return "derive.slides";
    case Topic::Links: return "derive.links";
  }
  return "";
}

Topic topic_that_derives(TableRow row, int base) {
  switch (row) {
    case TableRow::Prefix: return Topic::Prefix;
    case TableRow::MinusOne: return Topic::MinusOne;
    case TableRow::Next0: return Topic::ShiftRight;
    case TableRow::Next1: return Topic::AddOne;
    case TableRow::Nextval0:
    case TableRow::Nextval1: return base_of(row) == base ? Topic::Nextval : Topic::OtherBase;
    case TableRow::NextSlide:
    case TableRow::NextvalSlide: return Topic::Slides;
  }
  return Topic::Overview;
}

}  // namespace

Derivation::Derivation(const Problem& given)
    : problem(given), tables(given.pattern, given.options) {
  const auto& prefix = tables[Convention::Prefix];
  if (prefix.empty()) return;
  const auto longest = std::ranges::max_element(prefix);
  longest_border_at_ =
      static_cast<int>((*longest > 0 ? longest : prefix.end() - 1) - prefix.begin());
}

int Derivation::steps_in(Topic topic) const {
  return topic == Topic::Nextval ? size(TableRow::Next0) : 1;
}

int Derivation::first_step(Topic topic) const {
  int step = 0;
  for (const Topic earlier : kTopicOrder) {
    if (earlier == topic) break;
    step += steps_in(earlier);
  }
  return step;
}

Topic Derivation::topic_at(int step) const {
  for (const Topic topic : kTopicOrder) {
    step -= steps_in(topic);
    if (step < 0) return topic;
  }
  return kTopicOrder.back();
}

Derivation::Step Derivation::at(int step) const {
  using enum TableRow;
  const int base = problem.options.base;
  const Topic topic = topic_at(step);
  // The example is the entry with the longest border, unless showing it would scroll the start of
  // the pattern out of view.
  constexpr int kNearStart = 12;
  const int at = longest_border_at_ <= kNearStart ? longest_border_at_ : kNearStart / 2;
  const int after = std::min(at + 1, size(Next0) - 1);
  switch (topic) {
    case Topic::Overview:
    case Topic::Prefix: break;
    case Topic::MinusOne: return {topic, Prefix, MinusOne, at};
    case Topic::ShiftRight: return {topic, Prefix, Next0, after};
    case Topic::Contrast: return {topic, MinusOne, Next0, after};
    case Topic::AddOne: return {topic, Next0, Next1, after};
    case Topic::Nextval:
      return {topic, next_row(base), nextval_row(base), step - first_step(topic)};
    case Topic::OtherBase: return {topic, nextval_row(base), nextval_row(1 - base), after};
    case Topic::Slides: return {topic, Next0, NextSlide, after};
    case Topic::Links: return {topic, next_row(base), next_row(base), after};
  }
  return {topic, Prefix, Prefix, at};
}

int Derivation::known(TableRow row, int step) const {
  if (step == 0) return size(row);
  const Topic topic = topic_that_derives(row, problem.options.base);
  if (topic == Topic::Nextval) return std::clamp(step - first_step(topic) + 1, 0, size(row));
  return step >= first_step(topic) ? size(row) : 0;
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
  const std::string key = sentence_key(Topic::Nextval) + "_" + kind;
  return {words(key, args), words(key + ".why", args)};
}

Narration Derivation::narrate(int step, const Words& words) const {
  if (problem.pattern.empty()) return {words("derive.empty"), words("derive.empty.why")};
  const Step now = at(step);
  if (now.topic == Topic::Nextval) return narrate_nextval(now.index, words);

  std::string key = sentence_key(now.topic);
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
