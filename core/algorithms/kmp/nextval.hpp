// nextval is next without the jumps that must fail: those that land on the symbol that just failed.
// aabaaf gives -1 -1 1 -1 -1 2. It costs one more comparison an entry. The search is next's.
#pragma once

#include <vector>

#include "core/text/text.hpp"

namespace kmpviz {

template <class Recorder>
std::vector<int> build_nextval(Symbols p, bool all, Recorder& record) {
  const int m = static_cast<int>(p.size());
  const int last = all ? m : m - 1;
  std::vector<int> nextval(last + 1);
  int i = 0;
  int j = -1;
  record.start_table(i, j);
  nextval[0] = -1;
  record.write(nextval[0]);
  while (i < last) {
    if (j == -1 || record.compare(p[i] == p[j])) {
      i++;
      j++;
      record.advance_both();
      if (i < m && record.probe(p[i] == p[j])) {
        nextval[i] = nextval[j];
        record.write_inherited(nextval[i]);
      } else {
        nextval[i] = j;
        record.write(nextval[i]);
      }
    } else {
      j = nextval[j];
      record.jump(j);
    }
  }
  return nextval;
}

}  // namespace kmpviz
