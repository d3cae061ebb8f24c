#pragma once

#include <string>

#include "core/algorithms/rabin_karp/rabin_karp.hpp"
#include "core/stage/stage.hpp"

namespace kmpviz::rk {

// Of a window that the run has reached.
Wide hash_at(const Run& run, int position);
// The sum that gives the hash of the pattern's first `index` + 1 symbols, and that of a window.
std::string horner_sum(const Run& run, int index);
std::string window_sum(const Run& run, int position);

void draw_hashing(const Stage& stage);
// The symbols that leave and enter, and the hash of each window so far.
void draw_windows(const Stage& stage);
void draw_arithmetic(const Stage& stage, Rect rect);

}  // namespace kmpviz::rk
