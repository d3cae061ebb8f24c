#include "core/algorithms/kmp/tables/by_hand.hpp"

#include <algorithm>
#include <vector>

namespace kmpviz {

std::vector<int> z_function(Symbols p) {
  const int m = static_cast<int>(p.size());
  std::vector<int> z(m);
  for (int d = 1, left = 0, right = 0; d < m; d++) {
    if (d < right) z[d] = std::min(right - d, z[d - left]);
    while (d + z[d] < m && p[z[d]] == p[d + z[d]]) z[d]++;
    if (d + z[d] > right) {
      left = d;
      right = d + z[d];
    }
  }
  return z;
}

std::int64_t comparisons_by_hand(Symbols p, std::span<const int> prefix_table) {
  // A suffix that starts at d and is not a border takes z[d] + 1 comparisons to rule out.
  const std::vector<int> z = z_function(p);
  std::vector<std::int64_t> cost_to_rule_out(z.size());
  for (std::size_t d = 1; d < z.size(); d++)
    cost_to_rule_out[d] = cost_to_rule_out[d - 1] + z[d] + 1;

  std::int64_t total = 0;
  for (int k = 0; k < std::ssize(prefix_table); k++) {
    total += cost_to_rule_out[k - prefix_table[k]] + prefix_table[k];
  }
  return total;
}

}  // namespace kmpviz
