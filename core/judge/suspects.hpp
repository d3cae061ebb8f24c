// Weighs guesses against all that a program printed. The evidence is its marks under one rubric.
#pragma once

#include <span>
#include <vector>

#include "core/judge/rubric.hpp"

namespace kmpviz {

// The number of cases that are right, or else wrong in the way of the one mistake that explains
// most.
int fit_of(std::span<const Mark> evidence);

// Those of `suspects` that explain the most wrong answers, and then foretell the fewest that did
// not come. One that explains less than half of them fitted by chance. A wrong length is a fact,
// and stays.
std::vector<WrongAnswer> likeliest(std::vector<WrongAnswer> suspects,
                                   std::span<const Mark> evidence);

}  // namespace kmpviz
