#include "core/algorithms/kmp/quiz/faulty_programs.hpp"

#include <algorithm>
#include <optional>

#include "core/algorithms/kmp/tables/by_hand.hpp"

namespace kmpviz::kmp {
namespace {

// What a program does when a symbol fails. Building the table and searching share these.
enum class Fallback : std::uint8_t {
  Sound,
  Once,
  OnceUncompared,  // i moves on with the jump
  ByOne,
  ToZero,
  ToZeroUncompared,
  StopsShort,  // j > 1 for j > 0
  OwnEntry,    // next[j] for next[j - 1]
};

// The j that follows symbol `c`. Empty if the loop would never end.
std::optional<int> j_after(Symbol c, int j, Symbols p, const Numbers& next, Fallback fallback) {
  if (j > 0 && c != p[j]) {
    if (fallback == Fallback::OnceUncompared) return next[j - 1];
    if (fallback == Fallback::ToZeroUncompared) return 0;
    if (fallback == Fallback::ToZero) return c == p[0] ? 1 : 0;
  }
  while (j > (fallback == Fallback::StopsShort ? 1 : 0) && c != p[j]) {
    const int entry = fallback == Fallback::OwnEntry ? j : j - 1;
    const int landing = fallback == Fallback::ByOne ? j - 1 : next[entry];
    if (landing >= j) return std::nullopt;
    j = landing;
    if (fallback == Fallback::Once) break;
  }
  return c == p[j] ? j + 1 : j;
}

Numbers prefix_with(Symbols p, Fallback fallback) {
  Numbers next(p.size());
  for (int i = 1; i < std::ssize(p); i++)
    next[i] = j_after(p[i], next[i - 1], p, next, fallback).value_or(0);
  return next;
}

// Starting i at 0 holds the whole string against itself.
Numbers prefix_from_i_zero(Symbols p) {
  Numbers next(p.size());
  for (int i = 0, j = 0; i < std::ssize(p); i++) next[i] = p[i] == p[j] ? ++j : j;
  return next;
}

// `if` for `while`, and an entry keeps its 0 unless the symbols then agree.
Numbers prefix_written_on_match(Symbols p) {
  Numbers next(p.size());
  for (int i = 1, j = 0; i < std::ssize(p); i++) {
    if (j > 0 && p[i] != p[j]) j = next[j - 1];
    if (p[i] == p[j]) next[i] = ++j;
  }
  return next;
}

// p[j + 1] belongs to the form whose j starts at -1. `lead` is added in the while's test too.
Numbers prefix_testing_too_far(Symbols p, int lead) {
  Numbers next(p.size());
  for (int i = 1, j = 0; i < std::ssize(p); i++) {
    while (j > 0 && p[i] != p[j + lead]) j = next[j - 1];
    if (p[i] == p[j + 1]) j++;
    next[i] = j;
  }
  return next;
}

// For each prefix, how many symbols agree when it is read from both ends at once.
Numbers mirrored_lengths(Symbols p) {
  std::vector<Symbol> both(p.begin(), p.end());
  both.insert(both.end(), p.rbegin(), p.rend());
  const std::vector<int> z = z_function(both);
  Numbers lengths(p.size());
  for (int i = 0; i < std::ssize(p); i++) lengths[i] = std::min(z[both.size() - 1 - i], i);
  return lengths;
}

Numbers up_to_the_middle(Numbers lengths) {
  for (int i = 0; i < std::ssize(lengths); i++) lengths[i] = std::min(lengths[i], (i + 1) / 2);
  return lengths;
}

std::optional<Numbers> search_with(const Problem& problem, const Numbers& next, Fallback fallback) {
  const Symbols s = problem.text.symbols();
  const Symbols p = problem.pattern.symbols();
  const int m = problem.pattern.size();
  Numbers matches;
  for (int i = problem.options.from, j = 0; i < std::ssize(s); i++) {
    const std::optional<int> landed = j_after(s[i], j, p, next, fallback);
    if (!landed) return std::nullopt;
    j = *landed;
    if (j < m) continue;
    matches.push_back(i + 1 - m);
    if (!problem.options.all) break;
    j = next[m - 1];
    if (j == m) return std::nullopt;
  }
  return matches;
}

}  // namespace

std::vector<WrongAnswer> classic_prefix_faults(Symbols p) {
  return {{"single_fallback", prefix_with(p, Fallback::Once)},
          {"fallback_by_one", prefix_with(p, Fallback::ByOne)},
          {"fallback_to_zero", prefix_with(p, Fallback::ToZero)},
          {"whole_string_border", prefix_from_i_zero(p)},
          {"fallback_to_zero", prefix_with(p, Fallback::ToZeroUncompared)}};
}

std::vector<WrongAnswer> rare_prefix_faults(Symbols p) {
  const Numbers mirrored = mirrored_lengths(p);
  return {{"single_fallback", prefix_written_on_match(p)},
          {"i_moves_on", prefix_with(p, Fallback::OnceUncompared)},
          {"compares_too_far", prefix_testing_too_far(p, 0)},
          {"compares_too_far", prefix_testing_too_far(p, 1)},
          {"mirror_for_border", mirrored},
          {"mirror_for_border", up_to_the_middle(mirrored)}};
}

Numbers nextval_without_loop(Symbols p, int entries) {
  Numbers nextval(entries, -1);
  for (int i = 1, j = 0; i < entries; i++, j++) {
    const bool agrees = i < std::ssize(p) && p[i] == p[j];
    nextval[i] = agrees ? nextval[j] : j;
    if (!agrees) j = nextval[j];
  }
  return nextval;
}

std::vector<WrongAnswer> faulty_searches(const Problem& problem) {
  const Symbols p = problem.pattern.symbols();
  const Numbers next = prefix_with(p, Fallback::Sound);
  std::vector<WrongAnswer> found;
  const auto add = [&](const std::string& mistake, const Numbers& table, Fallback fallback) {
    if (auto matches = search_with(problem, table, fallback))
      found.push_back({mistake, std::move(*matches)});
  };
  add("single_fallback", next, Fallback::Once);
  add("fallback_to_zero", next, Fallback::ToZero);
  add("fallback_to_zero", next, Fallback::ToZeroUncompared);
  add("i_moves_on", next, Fallback::OnceUncompared);
  add("fallback_by_one", next, Fallback::ByOne);
  add("wrong_entry_read", next, Fallback::OwnEntry);
  add("fallback_stops_short", next, Fallback::StopsShort);
  Numbers of_text =
      prefix_with(problem.text.symbols().first(std::min(p.size(), problem.text.symbols().size())),
                  Fallback::Sound);
  of_text.resize(p.size());
  add("table_from_text", of_text, Fallback::Sound);
  // A faulty program still builds many tables rightly, so a right answer does not clear it.
  add("wrong_table", next, Fallback::Sound);
  for (const auto& faults : {classic_prefix_faults, rare_prefix_faults}) {
    for (const WrongAnswer& table : faults(p)) {
      if (table.answer != next) add("wrong_table", table.answer, Fallback::Sound);
    }
  }
  return found;
}

}  // namespace kmpviz::kmp
