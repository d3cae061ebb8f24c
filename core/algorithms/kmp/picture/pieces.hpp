// KMP's parts of the stage. Each has a file of its own.
#pragma once

#include <cstdint>
#include "core/algorithms/kmp/forms/form.hpp"
#include "core/picture/stage.hpp"

namespace kmpviz::kmp {

// The pattern against itself, and under it the borders that are tried for this entry.
void draw_building(const Form& form, const Stage& stage);
void draw_fallback_chain(const Form& form, const Stage& stage, const Rect& rect);

// At a jump of the search: the pass that has just ended, with what makes the jump safe.
void draw_kept_border(const Stage& stage);
// The look of pattern cell k before a jump. The kept border is marked at both ends of the match.
Look look_before_jump(const Moment& jump, int k);

// Why the table may look itself up: marks on the three rows, and the argument that they number.
bool proves_fallback(const Stage& stage);
void mark_fallback(const Stage& stage);
// In three lines beside the table, and side by side anywhere else.
void draw_fallback_argument(const Form& form, const Stage& stage, const Rect& rect);
// A dashed frame around the border that could not grow, which starts at column `start`.
void frame_long_border(const Stage& stage, const Columns& columns, const Rect& row, int start);

// The table as far as it is written, with the entry that the step reads or writes.
Rect draw_table(const Form& form, const Stage& stage, Rect rect);
double table_height(const Form& form, const Moment& moment);
void draw_aside(const Form& form, const Stage& stage);

// A bracket along some columns, whose ends reach towards the cells. Its name stands on the other
// side and left of `limit`, or else at one of its ends.
enum class Side : std::uint8_t { Above, Below };
enum class Naming : std::uint8_t { Across, AtEnd };
struct Bracket {
  const char* key;
  double start;
  int length;
  double y;
  Side side;
  double limit;
  Naming naming = Naming::Across;
};
void draw_bracket(const Stage& stage, const Bracket& bracket);

}  // namespace kmpviz::kmp
