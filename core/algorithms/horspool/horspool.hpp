// Horspool: compare from the right, then slide until the text symbol under the pattern's end meets
// the last symbol like it in the rest of the pattern. BARBER gives A 4, B 2, E 1, R 3, others 6.
// On prose most of the text is never read. The worst case is about n * m.
#pragma once

#include "core/algorithms/by_symbol/symbol_table.hpp"
#include "core/model/options.hpp"

namespace kmpviz::horspool {

inline constexpr Site kAdvance{.kind = Kind::Advance, .statement = "advance", .i = -1, .j = -1};
inline constexpr Site kSlide{Kind::Jump, "slide"};

// The pattern stands still here, and i rests on its last symbol.
template <class Recorder>
SymbolTable build_shift(Symbols p, Recorder& record) {
  const int m = static_cast<int>(p.size());
  record.start_table(m - 1, 0, 0);
  SymbolTable shift(p.first(m - 1), m);
  record.write(kFillAll, m);
  for (int j = 0; j < m - 1; j++, record.step(kNextSymbol))
    record.write(kWriteSymbol, shift.write(p[j], m - 1 - j));
  return shift;
}

template <class Recorder>
void search(Symbols s, Symbols p, const SymbolTable& shift, const Options& options,
            Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int pos = options.from;
  record.start_search(pos + m - 1, m - 1);
  while (pos + m <= n) {
    int i = pos + m - 1;
    int j = m - 1;
    while (j >= 0 && record.compare(s[i] == p[j])) {
      i--;
      j--;
      record.step(kAdvance);
    }
    if (j < 0) {
      record.match();
      if (!options.all) return record.end_found();
    }
    pos += shift[s[pos + m - 1]];
    record.move(kSlide, pos + m - 1, m - 1);
  }
  record.end();
}

}  // namespace kmpviz::horspool
