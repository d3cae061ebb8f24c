#pragma once

#include <cstdint>

#include "core/random.hpp"
#include "core/stage/question.hpp"

namespace kmpviz {

// A problem worth working by hand, at a level from 1 to kHardestLevel.
Problem generate_problem(Random& random, int level, Options options);

// A short text for a pattern that is not empty: as many false starts as the level, and then the
// pattern.
Text generate_text(Random& random, const Text& pattern, int level);

// Inputs for Compare. Worst and best are meant for a search that tries every alignment from the
// left.
enum class Extreme : std::uint8_t { Worst, Best, Random };
inline constexpr Names<Extreme> kExtremeNames{
    {Extreme::Worst, "worst"}, {Extreme::Best, "best"}, {Extreme::Random, "random"}};
// The pattern is left short enough for such a search to stay within the limit of steps.
Problem generate_input(Extreme kind, int text_size, Random& random, Options options);

}  // namespace kmpviz
