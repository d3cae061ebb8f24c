// KMP as students miswrite it. A diagnosis comes from running these, never from a rule of thumb.
#pragma once

#include <vector>

#include "core/questions/question.hpp"

namespace kmpviz::kmp {

// The prefix table as each faulty program builds it, likeliest first. No value is negative, and
// none exceeds the length of its prefix.
std::vector<WrongAnswer> classic_prefix_faults(Symbols p);
std::vector<WrongAnswer> rare_prefix_faults(Symbols p);

// nextval, built in one pass that falls back once after a mismatch, where a loop is needed.
Numbers nextval_without_loop(Symbols p, int entries);

// The matches, counted from 0, that a faulty search finds, or a sound one with a faulty table.
// A program that would never end is left out. The pattern must not be empty.
std::vector<WrongAnswer> faulty_searches(const Problem& problem);

}  // namespace kmpviz::kmp
