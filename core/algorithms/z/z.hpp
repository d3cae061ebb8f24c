// Z: at each position, the length of the longest match with the pattern's start. The box [l, r) is
// the match that reaches furthest right. Inside it the text repeats the pattern, so a length can be
// copied from its mirror, and only symbols beyond r are compared. abacaba gives 0 0 1 0 3 0 1.
// At most 2n comparisons.
#pragma once

#include <algorithm>
#include <vector>

#include "core/model/options.hpp"
#include "core/text/text.hpp"
#include "core/trace/site.hpp"

namespace kmpviz::z {

inline constexpr Site kOutside{Kind::Jump, "outside"};
inline constexpr Site kCopy{.kind = Kind::Jump, .statement = "copy", .keeps_up_to_j = true};
inline constexpr Site kCopyToEdge{.kind = Kind::Jump, .statement = "copy", .keeps_up_to_j = true};
inline constexpr Site kAdvance{.kind = Kind::Advance, .statement = "advance", .i = 1, .j = 1};
inline constexpr Site kNewBox{.kind = Kind::Advance, .statement = "box", .is_noted = true};
inline constexpr Site kWriteFirst{Kind::Write, "first"};
inline constexpr Site kWrite{Kind::Write, "write"};

// The table and the search are one loop: over the pattern itself, and over the text. The pattern
// stands at `first` already. It stops when take(pos, length) returns false.
template <class Recorder, class Take>
bool scan(Symbols s, Symbols p, int first, const std::vector<int>& z, Recorder& record, Take take) {
  const int n = static_cast<int>(s.size());
  const int m = static_cast<int>(p.size());
  for (int pos = first, l = 0, r = 0; pos < n; pos++) {
    int j = pos < r ? std::min(z[pos - l], r - pos) : 0;
    if (pos + j < r) {
      record.move(kCopy, pos + j, j);
    } else {
      if (pos < r) {
        record.move(kCopyToEdge, r, j);
      } else if (pos > first) {
        record.move(kOutside, pos, 0);
      }
      int i = pos + j;
      while (j < m && i < n && record.compare(s[i] == p[j])) {
        i++;
        j++;
        record.step(kAdvance);
      }
      l = pos;
      r = i;
      record.move(kNewBox, i, j);
    }
    if (!take(pos, j)) return false;
  }
  return true;
}

template <class Recorder>
std::vector<int> build_z(Symbols p, Recorder& record) {
  std::vector<int> z(p.size());
  record.start_table(1, 0);
  record.write(kWriteFirst, 0);
  scan(p, p, 1, z, record, [&](int pos, int length) {
    z[pos] = length;
    record.write(kWrite, length);
    return true;
  });
  return z;
}

template <class Recorder>
void search(Symbols s, Symbols p, const std::vector<int>& z, const Options& options,
            Recorder& record) {
  record.start_search(options.from, 0);
  const bool ran_out = scan(s, p, options.from, z, record, [&](int /*pos*/, int length) {
    if (length < std::ssize(p)) return true;
    record.match();
    return options.all;
  });
  if (ran_out) return record.end();
  record.end_found();
}

}  // namespace kmpviz::z
