// KMP with the prefix table: next[k] is the length of the longest border of p[0..k].
// aabaaf gives 0 1 0 1 2 0. The table takes at most 2m comparisons and the search at most 2n.
#pragma once

#include <vector>

#include "core/stage/options.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

template <class Recorder>
std::vector<int> build_prefix(Symbols p, Recorder& record) {
  const int m = static_cast<int>(p.size());
  std::vector<int> next(m);
  int j = 0;
  record.start_table(1, j);
  next[0] = 0;
  record.write(next[0]);
  for (int i = 1; i < m; i++, record.advance_i()) {
    while (j > 0 && p[i] != p[j]) {
      record.mismatch_in_loop();
      j = next[j - 1];
      record.jump(j);
    }
    if (record.compare(p[i] == p[j])) {
      j++;
      record.advance_j();
    }
    next[i] = j;
    record.write(next[i]);
  }
  return next;
}

template <class Recorder>
void search_with_prefix(Symbols s, Symbols p, const std::vector<int>& next, Options options,
                        Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int j = 0;
  record.start_search(options.from, j);
  for (int i = options.from; options.stop_early ? i - j <= n - m : i < n; i++, record.advance_i()) {
    while (j > 0 && s[i] != p[j]) {
      record.mismatch_in_loop();
      j = next[j - 1];
      record.jump(j);
      if (options.stop_early && i - j > n - m) return record.end_in_loop();
    }
    if (record.compare(s[i] == p[j])) {
      j++;
      record.advance_j();
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
      j = next[j - 1];
      record.jump(j);
    }
  }
  record.end();
}

}  // namespace kmpviz
