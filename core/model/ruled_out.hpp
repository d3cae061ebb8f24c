// Why no match is skipped: each alignment that a jump passes over contradicts what has been read.
#pragma once

#include <vector>
#include "core/model/moment.hpp"

namespace kmpviz {

struct RuledOut {
  int slide = 0;
  int position = 0;  // of the first text symbol, already read, that the slid pattern contradicts
};

// No picture or report shows more than this.
inline constexpr int kMostRuledOut = 8;

// The text positions that the pass before the jump has read or carried.
Span read_before(const Moment& jump);

// The `most` shortest slides that a jump of the search skips.
std::vector<RuledOut> ruled_out(const Moment& jump, int most);

}  // namespace kmpviz
