// The parts of the picture of why KMP is linear.
#pragma once

#include <optional>
#include <string>

#include "core/algorithms/kmp/cost/fast_path.hpp"
#include "core/scene/cells.hpp"

namespace kmpviz::kmp {

// The catalogue's entry for something that is worded differently in the two phases.
inline std::string cost_key(const std::string& name, Phase phase) {
  return "cost." + kPhaseNames[phase] + "." + name;
}

// The room for one path: a pointer, the string that i walks along, and the rows.
struct PathGrid {
  // As large as lets `rows` rows of `count` columns show whole. If that is too small, they scroll.
  PathGrid(Rect rect, int count, std::int64_t rows, int zoom);

  Columns columns;
  Rect pointer;
  Rect subject;
  Rect first_row;
  int most_rows = 1;
};

// `now` is the comparison to mark, which is the path's last.
void draw_path(Pen& pen, const PathGrid& grid, const Text& subject, const Text& pattern,
               const PathSoFar& path, std::optional<PathPoint> now);

// A bar for each budget, of `limit` boxes.
double budgets_height(const FastPath& path);
void draw_budgets(Pen& pen, Rect rect, const FastPath& path, const Budgets& spent, int limit,
                  Phase phase);

}  // namespace kmpviz::kmp
