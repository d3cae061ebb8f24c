// Boyer-Moore: compare from the right, then slide by the larger of what two rules propose. The
// bad-character rule brings the last like symbol under the one that failed. The good-suffix rule
// brings another copy of what has matched under it, with a different symbol before that copy.
// GCAGAGAG has good = 7 7 7 2 7 4 7 1. On prose most of the text is never read.
#pragma once

#include "core/algorithms/by_symbol/symbol_table.hpp"
#include "core/model/options.hpp"

namespace kmpviz::bm {

inline constexpr Site kTry{Kind::Jump, "try"};
inline constexpr Site kGrow{.kind = Kind::Advance, .statement = "k++", .i = -1, .j = -1};
inline constexpr Site kWriteCopy{Kind::Write, "copy"};
inline constexpr Site kWritePeriod{Kind::Write, "period"};
inline constexpr Site kAdvance{.kind = Kind::Advance, .statement = "advance", .i = -1, .j = -1};
inline constexpr Site kSlide{Kind::Jump, "slide"};
inline constexpr Site kResume{Kind::Jump, "resume"};

struct ShiftTables {
  SymbolTable last;
  std::vector<int> good;     // by the index of the mismatch; empty under the first rule alone
  std::vector<int> written;  // its indices, in the order in which they were written
  std::vector<int> rank;     // for each index, its place in that order

  void write_good(int index, int slide) {
    good[index] = slide;
    rank[index] = static_cast<int>(written.size());
    written.push_back(index);
  }
};

template <class Recorder>
ShiftTables build_last(Symbols p, Recorder& record) {
  record.start_table(0, 0, 0);
  SymbolTable last(p, -1);
  record.write(kFillAll, -1);
  for (int j = 0; j < std::ssize(p); j++, record.step(kNextSymbol))
    record.write(kWriteSymbol, last.write(p[j], j));
  return {std::move(last)};
}

// Tries each slide d of the pattern against itself, the shortest first. The k symbols at the end
// that agree are known in part from earlier slides, as in the Z algorithm, which keeps this linear.
template <class Recorder>
void build_good(Symbols p, ShiftTables& tables, Recorder& record) {
  const int m = static_cast<int>(p.size());
  std::vector<int> same(m + 1);
  tables.good = tables.rank = std::vector<int>(m);
  for (int d = 1, l = 0, r = 0, low = 0; d <= m; d++) {
    int k = d < r ? std::min(same[d - l], r - d) : 0;
    record.move(kTry, m - 1 - k, m - 1 - k - d);
    while (d + k < m && record.compare(p[m - 1 - k] == p[m - 1 - k - d])) {
      k++;
      record.step(kGrow);
    }
    same[d] = k;
    if (d + k > r) {
      l = d;
      r = d + k;
    }
    if (d + k < m && tables.good[m - 1 - k] == 0) {
      tables.write_good(m - 1 - k, d);
      record.write(kWriteCopy, d);
    }
    for (; d + k == m && low < d; low++) {
      if (tables.good[low] != 0) continue;
      tables.write_good(low, d);
      record.write(kWritePeriod, d);
    }
  }
}

template <class Recorder>
void search(Symbols s, Symbols p, const ShiftTables& tables, const Options& options,
            Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  const auto good = [&](int j) { return tables.good.empty() ? 1 : tables.good[j]; };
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
    if (j >= 0) {
      pos += std::max(j - tables.last[s[i]], good(j));
      record.move(kSlide, pos + m - 1, m - 1);
      continue;
    }
    record.match();
    if (!options.all) return record.end_found();
    // The first entry is the pattern's period.
    pos += good(0);
    record.move(kResume, pos + m - 1, m - 1);
  }
  record.end();
}

}  // namespace kmpviz::bm
