// The slow way to a prefix table: for each entry, compare prefixes with suffixes, longest first.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/text/text.hpp"

namespace kmpviz {

// z[d] is how many symbols p[d..] has in common with the start of p.
std::vector<int> z_function(Symbols p);

// The comparisons that it takes, each pair read from the left until two symbols differ.
// There can be nearly m^3 / 6, so their number is calculated, in linear time, without making them.
std::int64_t comparisons_by_hand(Symbols p, std::span<const int> prefix_table);

}  // namespace kmpviz
