// How the two costs grow, on the input that is worst for brute force: a…ab in a…ab.
#pragma once

#include <cstdint>
#include <vector>

#include "core/algorithms/kmp/forms/form.hpp"

namespace kmpviz::kmp {

struct CostAtSize {
  int n = 0;
  int m = 0;
  std::int64_t slow = 0;
  std::int64_t fast = 0;  // for the search, with the table's comparisons
};

// Each is twice as long as the one before.
std::vector<CostAtSize> measure_growth(const Form& form, Phase phase);
void draw_growth(Pen& pen, Rect rect, const std::vector<CostAtSize>& costs, Phase phase);

}  // namespace kmpviz::kmp
