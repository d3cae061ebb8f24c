// The slow way to a prefix table: for each entry, hold prefixes against suffixes, longest first.
#pragma once

#include <cstdint>
#include <span>

#include "core/text/text.hpp"

namespace kmpviz {

// The comparisons that it takes, each pair read from the left until two symbols differ.
// That can be near m^3 / 6, so they are counted, in linear time, and not made.
std::int64_t comparisons_by_hand(Symbols p, std::span<const int> prefix_table);

}  // namespace kmpviz
