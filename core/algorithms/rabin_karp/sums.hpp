// The arithmetic of a run, which its sentences, picture, tables and questions all quote.

#pragma once

#include <string>

#include "core/algorithms/rabin_karp/rabin_karp.hpp"
#include "core/model/narration.hpp"

namespace kmpviz::rk {

// The hash of a window that the run has reached.
Wide hash_at(const Run& run, int position);
// The sum that gives the hash of the pattern's first `index` + 1 symbols, and that of a window.
std::string horner_sum(const Run& run, int index);
std::string window_sum(const Run& run, int position);
// How the first of those sums is worked out.
Narration narrate_write(const Run& run, int index, const Words& words);

}  // namespace kmpviz::rk
