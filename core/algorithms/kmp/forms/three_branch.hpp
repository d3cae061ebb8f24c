// The prefix table in one loop with three branches: the symbols are equal; or j falls back; or
// there is nowhere to fall back to, and i moves on. aabaaf gives 0 1 0 1 2 0, as with prefix.hpp.
#pragma once

#include <span>
#include <vector>

#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/model/options.hpp"
#include "core/text/text.hpp"

namespace kmpviz::kmp {

inline constexpr Site kWriteZero{Kind::Write, "zero"};
inline constexpr Site kSkip{Kind::Advance, "skip"};

template <class Recorder>
std::vector<int> build_three_branch(Symbols p, const Options& /*options*/, Recorder& record) {
  const int m = static_cast<int>(p.size());
  std::vector<int> next(m);
  int i = 1;
  int j = 0;
  record.start_table(i, j);
  next[0] = 0;
  record.write(kWriteFirst, next[0]);
  while (i < m) {
    if (record.compare(p[i] == p[j])) {
      j++;
      record.step(kAdvanceJ);
      next[i] = j;
      record.write(kWrite, next[i]);
      i++;
      record.move(kAdvanceI, i, j);
    } else if (j > 0) {
      j = next[j - 1];
      record.move(kJump, i, j);
    } else {
      next[i] = 0;
      record.write(kWriteZero, next[i]);
      i++;
      record.move(kSkip, i, j);
    }
  }
  return next;
}

template <class Recorder>
void search_with_three_branch(Symbols s, Symbols p, std::span<const int> next,
                              const Options& options, Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int i = options.from;
  int j = 0;
  record.start_search(i, j);
  while (options.stop_early ? i - j <= n - m : i < n) {
    if (record.compare(s[i] == p[j])) {
      i++;
      j++;
      record.step(kAdvanceBoth);
    } else if (j > 0) {
      j = next[j - 1];
      record.move(kJump, i, j);
    } else {
      i++;
      record.move(kSkip, i, j);
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
      j = next[j - 1];
      record.move(kResume, i, j);
    }
  }
  record.end();
}

}  // namespace kmpviz::kmp
