// Sunday: compare from the left, then slide until the text symbol just after the window meets the
// last symbol like it in the pattern. aab gives a 2, b 1, others 4.
// A slide can be m + 1, the longest of any. The worst case is about n * m.
#pragma once

#include "core/algorithms/by_symbol/symbol_table.hpp"
#include "core/model/options.hpp"

namespace kmpviz::sunday {

inline constexpr Site kAdvance{.kind = Kind::Advance, .statement = "advance", .i = 1, .j = 1};
inline constexpr Site kSlide{Kind::Jump, "slide"};
inline constexpr Site kNothingAfter{Kind::End, "stop"};

// The pattern stands still here, and i rests just after it.
template <class Recorder>
SymbolTable build_shift(Symbols p, Recorder& record) {
  const int m = static_cast<int>(p.size());
  record.start_table(m, 0, 0);
  SymbolTable shift(p, m + 1);
  record.write(kFillAll, m + 1);
  for (int j = 0; j < m; j++, record.step(kNextSymbol))
    record.write(kWriteSymbol, shift.write(p[j], m - j));
  return shift;
}

template <class Recorder>
void search(Symbols s, Symbols p, const SymbolTable& shift, const Options& options,
            Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int pos = options.from;
  record.start_search(pos, 0);
  while (pos + m <= n) {
    int i = pos;
    int j = 0;
    while (j < m && record.compare(s[i] == p[j])) {
      i++;
      j++;
      record.step(kAdvance);
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
    }
    if (pos + m == n) return record.end(kNothingAfter);
    pos += shift[s[pos + m]];
    record.move(kSlide, pos, 0);
  }
  record.end();
}

}  // namespace kmpviz::sunday
