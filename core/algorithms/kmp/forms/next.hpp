// KMP with next from -1: next[k] is the length of the longest border of p[0..k-1], which is where
// j goes when p[k] fails. aabaaf gives -1 0 1 0 1 2. Its search compares exactly as prefix's does.
#pragma once

#include <span>
#include <vector>

#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/model/options.hpp"
#include "core/text/text.hpp"

namespace kmpviz::kmp {

// To find every match, the table needs one more entry: where j goes after a whole match.
template <class Recorder>
std::vector<int> build_next(Symbols p, const Options& options, Recorder& record) {
  const int m = static_cast<int>(p.size());
  const int last = options.all ? m : m - 1;
  std::vector<int> next(last + 1);
  int i = 0;
  int j = -1;
  record.start_table(i, j);
  next[0] = -1;
  record.write(kWriteFirst, next[0]);
  while (i < last) {
    if (j == -1 || record.compare(p[i] == p[j])) {
      i++;
      j++;
      record.step(kAdvanceBoth);
      next[i] = j;
      record.write(kWrite, next[i]);
    } else {
      j = next[j];
      record.move(kJump, i, j);
    }
  }
  return next;
}

// Serves nextval too.
template <class Recorder>
void search_with_next(Symbols s, Symbols p, std::span<const int> next, const Options& options,
                      Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int i = options.from;
  int j = 0;
  record.start_search(i, j);
  while (options.stop_early ? i - j <= n - m : i < n) {
    if (j == -1 || record.compare(s[i] == p[j])) {
      i++;
      j++;
      record.step(kAdvanceBoth);
    } else {
      j = next[j];
      record.move(kJump, i, j);
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
      j = next[j];
      record.move(kResume, i, j);
    }
  }
  record.end();
}

}  // namespace kmpviz::kmp
