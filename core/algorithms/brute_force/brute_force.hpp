// Brute force: try every alignment in turn. After a mismatch i goes back, so text is read again.
// 0001 in twenty zeros and a one takes 72 comparisons. The worst case is about n * m.
#pragma once

#include "core/model/options.hpp"
#include "core/text/text.hpp"
#include "core/trace/site.hpp"

namespace kmpviz::bf {

inline constexpr Site kAdvance{.kind = Kind::Advance, .statement = "advance", .i = 1, .j = 1};
inline constexpr Site kBackUp{Kind::Jump, "jump"};
inline constexpr Site kResume{Kind::Jump, "resume"};

template <class Recorder>
void search(Symbols s, Symbols p, const Options& options, Recorder& record) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  int i = options.from;
  int j = 0;
  record.start_search(i, j);
  while (options.stop_early ? i - j <= n - m : i < n) {
    if (record.compare(s[i] == p[j])) {
      i++;
      j++;
      record.step(kAdvance);
    } else {
      i = i - j + 1;
      j = 0;
      record.move(kBackUp, i, j);
    }
    if (j == m) {
      record.match();
      if (!options.all) return record.end_found();
      i = i - j + 1;
      j = 0;
      record.move(kResume, i, j);
    }
  }
  record.end();
}

}  // namespace kmpviz::bf
