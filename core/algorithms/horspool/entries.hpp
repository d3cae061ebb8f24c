// The shift table as it is shown: a column for each symbol that the pattern has before its last.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/stage/moment.hpp"

namespace kmpviz::horspool {

struct Column {
  int first_at = 0;          // where the pattern first has the symbol
  int write = 0;             // the write step that gave the value, counted from 0
  std::optional<int> value;  // none before the table is filled
};

// After `writes` write steps, in the order in which the symbols first come.
std::vector<Column> columns_after(const Run& run, int writes);
inline int writes_so_far(const Moment& moment) {
  return static_cast<int>(moment.run.trace.table(moment.now).size());
}

// The text position whose symbol decides a slide: the one that was under the pattern's end.
inline int deciding_position(const Moment& slide) {
  return slide.before.shift + slide.run.pattern.size() - 1;
}

}  // namespace kmpviz::horspool
