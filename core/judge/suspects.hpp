// Weighs guesses against all that a program printed. The evidence is its marks under one rubric.
#pragma once

#include <span>
#include <vector>

#include "core/judge/rubric.hpp"

namespace kmpviz {

// The number of cases that are right, or else wrong in the way of the one mistake that explains
// most.
int fit_of(std::span<const Mark> evidence);

// The mistakes that could give the wrong answer `shown`, and that best foretell the other answers
// too. None if even those are too often wrong. A wrong length is a fact, and stays.
std::vector<WrongAnswer> likeliest(const Mark& shown, std::span<const Mark> evidence);

}  // namespace kmpviz
