// nextval is next without the jumps that must fail: those that land on the symbol that just failed.
// aabaaf gives -1 -1 1 -1 -1 2. It costs one more comparison an entry. The search is next's.
#pragma once

#include <vector>

#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/model/options.hpp"
#include "core/text/text.hpp"

namespace kmpviz::kmp {

template <class Recorder>
std::vector<int> build_nextval(Symbols p, const Options& options, Recorder& record) {
  const int m = static_cast<int>(p.size());
  const int last = options.all ? m : m - 1;
  std::vector<int> nextval(last + 1);
  int i = 0;
  int j = -1;
  record.start_table(i, j);
  nextval[0] = -1;
  record.write(kWriteFirst, nextval[0]);
  while (i < last) {
    if (j == -1 || record.compare(p[i] == p[j])) {
      i++;
      j++;
      record.step(kAdvanceBoth);
      if (i < m && record.compare(p[i] == p[j], kProbeEqual, kProbeUnequal)) {
        nextval[i] = nextval[j];
        record.write(kInherit, nextval[i]);
      } else {
        nextval[i] = j;
        record.write(kWrite, nextval[i]);
      }
    } else {
      j = nextval[j];
      record.move(kJump, i, j);
    }
  }
  return nextval;
}

}  // namespace kmpviz::kmp
