// The parts of the picture of why KMP is linear.
#pragma once

#include <optional>
#include <span>
#include <string>

#include <algorithm>
#include "core/modes/cost/fast_path.hpp"
#include "core/scene/cells.hpp"

namespace kmpviz::kmp {

// The catalogue's entry for something that is worded differently in the two phases.
inline std::string cost_key(const std::string& name, Phase phase) {
  return "cost." + kPhaseNames[phase] + "." + name;
}

// The room for one path: a pointer, the string that i walks along, and the rows.
struct PathGrid {
  // As large as lets `rows` rows under the subject show whole. If that is too small they scroll,
  // and the columns are then narrow enough for one whole row, even if it becomes a strip.
  PathGrid(Rect rect, const Text& walked, const Text& pattern, std::int64_t rows,
           const Frame& frame);

  bool has_symbols() const { return std::min(columns.pitch, first_row.height) >= least_cell; }
  bool holds(int rows) const { return has_symbols() && most_rows >= rows; }

  Columns columns;
  double least_cell;  // that has room for a symbol
  Rect pointer;
  Rect subject;
  Rect earlier;  // for saying that rows have scrolled away
  Rect first_row;
  int most_rows = 1;
};

// `now` is the comparison to mark, which is the path's last. Rows that do not fit are left out.
void draw_path(Pen& pen, const PathGrid& grid, const Text& subject, const Problem& problem,
               std::span<const PathRow> given, std::optional<PathPoint> now);

// A bar for each budget, of `limit` boxes.
double budgets_height(const FastPath& path);
void draw_budgets(Pen& pen, Rect rect, const FastPath& path, const Budgets& spent, int limit,
                  Phase phase);

}  // namespace kmpviz::kmp
