#pragma once

#include <vector>

#include "core/text/text.hpp"
#include "core/trace/state.hpp"

namespace kmpviz::ac {

inline constexpr int kMostPatterns = 100'000;

// Where each line of `pattern` that is not empty lies among its symbols. Throws InputError if
// there are none or too many, or too many symbols in all.
std::vector<Span> split_patterns(const Text& pattern);

}  // namespace kmpviz::ac
