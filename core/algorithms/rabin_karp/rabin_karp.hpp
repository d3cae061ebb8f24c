// Rabin-Karp: read each window as a number in some radix, modulo a small number. The next window's
// hash comes from this one's in one step. Only a window whose hash is the pattern's is compared,
// and if it then differs the hit was spurious. 31415 has the hash 7, modulo 13, and so has 67399.
// About n steps, and n * m if most windows are hits.
#pragma once

#include <vector>

#include "core/algorithms/rabin_karp/hashing.hpp"

namespace kmpviz::rk {

inline constexpr Site kWrite{Kind::Write, "write"};
inline constexpr Site kNextDigit{.kind = Kind::Advance, .statement = "j++", .j = 1};
inline constexpr Site kFirstHash{Kind::Hash, "first"};
inline constexpr Site kRoll{Kind::Hash, "roll"};
inline constexpr Site kVerify{Kind::Advance, "verify"};
inline constexpr Site kAdvance{.kind = Kind::Advance, .statement = "advance", .i = 1, .j = 1};
inline constexpr Site kSpurious{.kind = Kind::Compare, .statement = "compare", .is_noted = true};

struct Hashes {
  // A hash for every window would outweigh the trace, so the others are rolled on from these.
  static constexpr int kWindowsApart = 64;

  Hashing hashing;
  std::vector<Symbol> pattern;  // in the text's numbering
  Wide wanted = 0;
  std::vector<std::uint32_t> milestones;
};

template <class Recorder>
Hashes hash_pattern(Symbols p, Hashing hashing, Recorder& record) {
  record.start_table(0, 0, 0);
  Wide hp = 0;
  for (int j = 0; j < std::ssize(p); j++) {
    if (j > 0) record.step(kNextDigit);
    hp = hashing.appended(hp, p[j]);
    record.write(kWrite, static_cast<int>(hp));
  }
  return {std::move(hashing), {p.begin(), p.end()}, hp};
}

template <class Recorder>
void search(Symbols s, Symbols p, Hashes& hashes, const Options& options, Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  record.start_search(options.from, 0);
  Wide h = 0;
  for (int pos = options.from; pos + m <= n; pos++) {
    if (pos == options.from) {
      for (const Symbol symbol : s.subspan(pos, m)) h = hashes.hashing.appended(h, symbol);
      record.move(kFirstHash, pos + m - 1, m - 1);
    } else {
      h = hashes.hashing.rolled(h, s[pos - 1], s[pos + m - 1]);
      record.move(kRoll, pos + m - 1, m - 1);
    }
    if ((pos - options.from) % Hashes::kWindowsApart == 0)
      hashes.milestones.push_back(static_cast<std::uint32_t>(h));
    if (h != hashes.wanted) continue;
    int i = pos;
    int j = 0;
    record.move(kVerify, i, j);
    while (j < m && record.compare(s[i] == p[j], kEqual, kSpurious)) {
      i++;
      j++;
      record.step(kAdvance);
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
    }
  }
  record.end();
}

}  // namespace kmpviz::rk
