// The path through a method's comparisons: a row for each place at which the pattern stands.
#pragma once

#include <cstdint>
#include <vector>

#include "core/trace/state.hpp"

namespace kmpviz::kmp {

// A comparison: the pattern stands at `shift`, and the symbol under position i is compared.
struct PathPoint {
  int shift = 0;
  int i = 0;
};

struct PathRow {
  int shift = 0;
  Span compared;        // indices of the pattern; those before them were known to match
  bool failed = false;  // at the last of them
  int prefix = 0;       // for a method that takes the prefixes one by one, this one's length

  bool operator==(const PathRow&) const = default;
};

// A path up to one of its comparisons.
struct PathSoFar {
  std::int64_t comparisons = 0;
  std::vector<PathRow> last_rows;  // as many as were asked for, from the top
};

}  // namespace kmpviz::kmp
