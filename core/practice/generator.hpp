#pragma once

#include <cstdint>

#include "core/random.hpp"
#include "core/stage/run.hpp"

namespace kmpviz {

inline constexpr int kHardestLevel = 3;

// A problem worth working by hand, at a level from 1. Its pattern has a border of two or more and
// a nextval that differs from next; above level 1, its table needs two fallbacks in a row. The
// first mismatch of its search keeps a border, and there is a match. With nextval, the search
// takes fewer comparisons than it would with next.
Problem generate_problem(Random& random, int level, const Options& options);

// Inputs for Compare. Worst and best are meant for brute force.
enum class Extreme : std::uint8_t { Worst, Best, Random };
inline constexpr Names<Extreme> kExtremeNames{
    {Extreme::Worst, "worst"}, {Extreme::Best, "best"}, {Extreme::Random, "random"}};
// The pattern is left short enough for brute force to stay within the limit of steps.
Problem generate_input(Extreme kind, int text_size, Random& random, Options options);

}  // namespace kmpviz
