#include <algorithm>
#include <string>
#include "core/algorithms/kmp/tables/derivation.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

using Topic = Derivation::Topic;

Narration with_reason(const std::string& key, const Args& args, const Words& words) {
  return {words(key, args), words(key + ".why", args)};
}

std::string listed(const Derivation& derivation, ConventionRow row) {
  constexpr int kMostListed = 14;
  std::string list;
  for (int k = 0; k < std::min(derivation.size(row), kMostListed); k++) {
    list += (k > 0 ? " " : "") + std::to_string(derivation.value(row, k));
  }
  return derivation.size(row) > kMostListed ? list + " …" : list;
}

Narration narrate_border(const Derivation& derivation, ConventionEntry entry, const Words& words) {
  constexpr int kLongestQuoted = 14;  // symbols
  const Text& pattern = derivation.problem.pattern;
  const auto [row, index] = entry;
  const int border = derivation.value(row, index);
  const int before = index > 0 ? derivation.value(row, index - 1) : 0;
  const Args args{{"entry", derivation.book_rows.entry_name(entry)},
                  {"value", border},
                  {"part", excerpt(pattern, 0, index + 1, kLongestQuoted)},
                  {"border", excerpt(pattern, 0, border, kLongestQuoted)},
                  {"before", excerpt(pattern, 0, before, kLongestQuoted)},
                  {"k", index + row.base},
                  {"t", before + row.base}};
  std::string reason = border > 0 ? "shorter" : "none";
  if (before == 0) reason = border > 0 ? "starts" : "still_none";
  if (before > 0 && border > before) reason = "grows";
  if (index == 0) reason = "first";
  return {words(border > 0 ? "derive.border" : "derive.no_border", args),
          words("derive.border.why_" + reason, args)};
}

Narration narrate_nextval(const Derivation& derivation, ConventionEntry entry, const Words& words) {
  const Text& pattern = derivation.problem.pattern;
  const auto [row, index] = entry;
  const int landing = derivation.tables[Convention::Next].at(index);
  Args args{{"k", index + row.base},
            {"t", landing + row.base},
            {"value", derivation.value(row, index)},
            {"entry", derivation.book_rows.entry_name(entry)},
            {"inherited", derivation.book_rows.entry_name({row, landing})},
            {"landing", derivation.book_rows.landing_name(std::to_string(index + row.base))}};
  std::string kind = index == 0 ? "first" : "extra";
  if (index > 0 && index < pattern.size()) {
    args.emplace_back("a", visible_symbol(pattern.at(index)));
    args.emplace_back("b", visible_symbol(pattern.at(landing)));
    kind = derivation.tables[Convention::Nextval].at(index) == landing ? "keep" : "skip";
  }
  return with_reason("derive.nextval_" + kind, args, words);
}

std::string sentence_key(const Derivation& derivation, Topic topic) {
  const Options& options = derivation.problem.options;
  const bool one_book = derivation.book_rows.is_one_book();
  const auto& minus_one = derivation.tables[Convention::PrefixMinusOne];
  const auto& next = derivation.tables[Convention::Next];
  switch (topic) {
    case Topic::Overview: return one_book ? "derive.book" : "derive.overview";
    case Topic::Prefix: return "derive.prefix";
    case Topic::MinusOne: return "derive.minus_one";
    case Topic::ShiftRight: return options.all ? "derive.shift_all" : "derive.shift";
    case Topic::Contrast:
      return std::equal(minus_one.begin(), minus_one.end(), next.begin()) ? "derive.contrast_same"
                                                                          : "derive.contrast";
    case Topic::AddOne: return one_book ? "derive.book_add_one" : "derive.add_one";
    case Topic::OtherBase:
      return options.base == 1 ? "derive.other_base_down" : "derive.other_base";
    case Topic::Slides: return "derive.slides";
    case Topic::Links: return one_book ? "derive.book_links" : "derive.links";
    case Topic::Borders:
    case Topic::Nextval: break;
  }
  return "";
}

}  // namespace

Narration narrate_derivation(const Derivation& derivation, int step, const Words& words) {
  const Text& pattern = derivation.problem.pattern;

  const Derivation::Step now = derivation.at(step);
  if (now.topic == Topic::Borders) return narrate_border(derivation, now.entry, words);
  if (now.topic == Topic::Nextval) return narrate_nextval(derivation, now.entry, words);
  const BookRows& book_rows = derivation.book_rows;
  const Args args{{"pattern", excerpt(pattern)},
                  {"source", listed(derivation, now.source)},
                  {"target", listed(derivation, now.target)},
                  {"from", std::string(book_rows.table_name(now.source))},
                  {"to", std::string(book_rows.table_name(now.target))},
                  {"m", pattern.size()},
                  {"border", derivation.tables[Convention::Prefix].back()},
                  {"period", derivation.tables.period()}};
  return with_reason(sentence_key(derivation, now.topic), args, words);
}

}  // namespace kmpviz
