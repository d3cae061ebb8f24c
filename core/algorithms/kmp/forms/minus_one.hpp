// KMP with j on the last symbol that has matched, so that p[j + 1] is the one tested. next[k] is
// the index at which the longest border of p[0..k] ends: aabaaf gives -1 0 -1 0 1 -1. Counted from
// 1, that index is the border's length, and the table is CLRS's prefix function.
#pragma once

#include <span>
#include <vector>

#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/model/options.hpp"
#include "core/text/text.hpp"

namespace kmpviz::kmp {

template <class Recorder>
std::vector<int> build_minus_one(Symbols p, const Options& /*options*/, Recorder& record) {
  const int m = static_cast<int>(p.size());
  std::vector<int> next(m);
  int j = -1;
  record.start_table(1, j, 1);
  next[0] = -1;
  record.write(kWriteFirst, next[0]);
  for (int i = 1; i < m; i++, record.move(kAdvanceI, i, j, i - j - 1)) {
    while (j >= 0 && p[i] != p[j + 1]) {
      record.step(kUnequalInLoop);
      j = next[j];
      record.move(kJump, i, j, i - j - 1);
    }
    if (record.compare(p[i] == p[j + 1])) {
      j++;
      record.step(kAdvanceJ);
    }
    next[i] = j;
    record.write(kWrite, next[i]);
  }
  return next;
}

template <class Recorder>
void search_with_minus_one(Symbols s, Symbols p, std::span<const int> next, const Options& options,
                           Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int j = -1;
  record.start_search(options.from, j, options.from);
  for (int i = options.from; options.stop_early ? i - j - 1 <= n - m : i < n;
       i++, record.move(kAdvanceI, i, j, i - j - 1)) {
    while (j >= 0 && s[i] != p[j + 1]) {
      record.step(kUnequalInLoop);
      j = next[j];
      record.move(kJump, i, j, i - j - 1);
      if (options.stop_early && i - j - 1 > n - m) return record.end(kEndInLoop);
    }
    if (record.compare(s[i] == p[j + 1])) {
      j++;
      record.step(kAdvanceJ);
    }
    if (j == m - 1) {
      record.match();
      if (!options.all) return record.end_found();
      j = next[j];
      record.move(kResume, i, j);
    }
  }
  record.end();
}

}  // namespace kmpviz::kmp
