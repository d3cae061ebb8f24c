#pragma once

#include <cstdint>
#include "core/names.hpp"

namespace kmpviz {

// Where the keys stop. A pace renumbers nothing.
enum class Pace : std::uint8_t {
  Statements,   // every step
  Comparisons,  // all but those that only move a pointer
  Jumps,        // mismatches, jumps, table writes and matches
};
inline constexpr Names<Pace> kPaceNames{
    {Pace::Statements, "statements"}, {Pace::Comparisons, "comparisons"}, {Pace::Jumps, "jumps"}};

}  // namespace kmpviz
