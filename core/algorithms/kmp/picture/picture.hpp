// KMP's parts of the stage. Each has a file of its own.
#pragma once

#include <cstdint>

#include "core/algorithms/kmp/forms/form.hpp"

namespace kmpviz::kmp {

// The pattern against itself, and the borders that are still to be tried.
void draw_building(const Form& form, const Stage& stage, Rect rect);
// At a jump of the search: the pass that has just ended, with the border that makes it safe.
int draw_kept_border(const Stage& stage, Rect& rest);
// The table as far as it is written, with the entry that the step reads or writes.
void draw_table(const Form& form, const Stage& stage, Rect rect);

double table_height(const Form& form, const Moment& moment);

// A bracket along `part` of the columns, whose ends reach towards the cells, with its name on the
// other side and left of `limit`, or else in front of the cells.
enum class Side : std::uint8_t { Above, Below };
struct Bracket {
  const char* key;
  double start;
  int length;
  double y;
  Side side;
  double limit;
};
void draw_bracket(const Stage& stage, const Bracket& bracket);

}  // namespace kmpviz::kmp
