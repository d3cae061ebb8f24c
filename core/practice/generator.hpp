#pragma once

#include "core/model/algorithm.hpp"
#include "core/random.hpp"

namespace kmpviz {

// A problem worth working by hand, at a level from 1 to kHardestLevel.
Problem generate_problem(Random& random, int level, Options options);

// A short text for a pattern that is not empty: as many false starts as the level, and then the
// pattern.
Text generate_text(Random& random, const Text& pattern, int level);

// An input for Compare: the worst or the best case of an algorithm, or a random one.
// The pattern is left short enough for brute force to stay within the limit of steps.
Problem generate_input(const Algorithm& algorithm, Extreme kind, int text_size, Random& random,
                       Options options);

}  // namespace kmpviz
