// KMP as an automaton. State j means that the pattern's first j symbols have just been read, and
// each text symbol is one look-up. After a mismatch in state j it behaves as in the restart state
// X, which is where the pattern without its first symbol leads. So column j starts as a copy of
// X's. Exactly n look-ups, but the table has an entry for every state and symbol.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/model/options.hpp"
#include "core/text/alphabet.hpp"
#include "core/trace/site.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::automaton {

inline constexpr Site kWriteFirst{Kind::Write, "first"};
inline constexpr Site kNextColumn{Kind::Advance, "column"};
inline constexpr Site kCopyColumn{Kind::Write, "copy"};
inline constexpr Site kWriteForward{Kind::Write, "forward"};
inline constexpr Site kWriteRestart{Kind::Write, "restart"};
// To a state above 0, which means that the symbol fits where the pattern then stands; or to 0.
inline constexpr Site kRead{
    .kind = Kind::Read, .statement = "read", .equal = true, .keeps_matched = true};
inline constexpr Site kReadBack{.kind = Kind::Read,
                                .statement = "read",
                                .equal = true,
                                .keeps_matched = true,
                                .counts_as_mismatch = true};
inline constexpr Site kReadReset{Kind::Read, "read"};

inline constexpr std::int64_t kMostEntries = 10'000'000;

// A row for each symbol of the pattern, and a last of zeros for all others.
class Dfa {
 public:
  Dfa() = default;
  // Throws InputError if the table would be too large.
  explicit Dfa(Symbols p) : alphabet(p), restart(p.size() + 1) {
    const std::int64_t entries = std::int64_t{std::ssize(p) + 1} * alphabet.size();
    if (entries > kMostEntries) {
      throw InputError("automaton.too_large", {{"states", grouped(std::ssize(p) + 1)},
                                               {"symbols", grouped(alphabet.size())},
                                               {"limit", grouped(kMostEntries)}});
    }
    next_.resize(static_cast<std::size_t>(entries) + p.size() + 1);
  }

  int& at(int row, int state) { return next_[state * (alphabet.size() + 1) + row]; }
  int at(int row, int state) const { return next_[state * (alphabet.size() + 1) + row]; }

  Alphabet alphabet;
  std::vector<int> restart;  // X, for each state above 0

 private:
  std::vector<int> next_;
};

// The trace's i is the column j here, and its j is X.
template <class Recorder>
Dfa build_dfa(Symbols p, Recorder& record) {
  const int m = static_cast<int>(p.size());
  Dfa dfa(p);
  record.start_table(0, 0, 0);
  dfa.at(dfa.alphabet[p[0]], 0) = 1;
  record.write(kWriteFirst, 1);
  for (int j = 1, x = 0; j <= m; j++) {
    record.move(kNextColumn, j, x, 0);
    dfa.restart[j] = x;
    for (int c = 0; c < dfa.alphabet.size(); c++) dfa.at(c, j) = dfa.at(c, x);
    record.write(kCopyColumn, x);
    if (j == m) break;
    dfa.at(dfa.alphabet[p[j]], j) = j + 1;
    record.write(kWriteForward, j + 1);
    x = dfa.at(dfa.alphabet[p[j]], x);
    record.write(kWriteRestart, x);
  }
  return dfa;
}

template <class Recorder>
void search(Symbols s, Symbols p, const Dfa& dfa, const Options& options, Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  record.start_search(options.from, 0);
  for (int i = options.from, j = 0; i < n; i++) {
    const int before = j;
    j = dfa.at(dfa.alphabet[s[i]], j);
    if (j == 0) {
      record.move(kReadReset, i, j, i);
    } else if (j > before || before == m) {
      record.move(kRead, i, j, i + 1 - j);
    } else {
      record.move(kReadBack, i, j, i + 1 - j);
    }
    if (j < m) continue;
    record.match();
    if (!options.all) return record.end_found();
  }
  record.end();
}

}  // namespace kmpviz::automaton
