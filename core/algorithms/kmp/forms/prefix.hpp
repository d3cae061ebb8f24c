// KMP with the prefix table: next[k] is the length of the longest border of p[0..k].
// aabaaf gives 0 1 0 1 2 0. The table takes at most 2m comparisons and the search at most 2n.

#pragma once

#include <span>
#include <vector>

#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/model/options.hpp"
#include "core/text/text.hpp"

namespace kmpviz::kmp {

template <class Recorder>
std::vector<int> build_prefix(Symbols p, const Options& /*options*/, Recorder& record) {
  const int m = static_cast<int>(p.size());
  std::vector<int> next(m);
  int j = 0;
  record.start_table(1, j);
  next[0] = 0;
  record.write(kWriteFirst, next[0]);
  for (int i = 1; i < m; i++, record.move(kAdvanceI, i, j)) {
    while (j > 0 && p[i] != p[j]) {
      record.step(kUnequalInLoop);
      j = next[j - 1];
      record.move(kJump, i, j);
    }
    if (record.compare(p[i] == p[j])) {
      j++;
      record.step(kAdvanceJ);
    }
    next[i] = j;
    record.write(kWrite, next[i]);
  }
  return next;
}

template <class Recorder>
void search_with_prefix(Symbols s, Symbols p, std::span<const int> next, const Options& options,
                        Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int j = 0;
  record.start_search(options.from, j);
  for (int i = options.from; options.stop_early ? i - j <= n - m : i < n;
       i++, record.move(kAdvanceI, i, j)) {
    while (j > 0 && s[i] != p[j]) {
      record.step(kUnequalInLoop);
      j = next[j - 1];
      record.move(kJump, i, j);
      if (options.stop_early && i - j > n - m) return record.end(kEndInLoop);
    }
    if (record.compare(s[i] == p[j])) {
      j++;
      record.step(kAdvanceJ);
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
      j = next[j - 1];
      record.move(kResume, i, j, i - j + 1);  // i has yet to move on
    }
  }
  record.end();
}

}  // namespace kmpviz::kmp
