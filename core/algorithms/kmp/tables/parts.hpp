// The parts of Tables mode. Each has a file of its own.
#pragma once

#include <cstdint>

#include "core/algorithms/kmp/tables/derivation.hpp"
#include "core/scene/cells.hpp"
#include "core/stage/view.hpp"

namespace kmpviz {

struct TablesStage {
  Pen& pen;
  const Derivation& derivation;
  const View& view;
  Derivation::Step step;
  TablesCell selected;
  Columns columns;

  const Text& pattern() const { return derivation.problem.pattern; }
  // The j whose jump reads the selected entry, and so the length of the part that it is about.
  int selected_state() const {
    return selected.index + (selected.row <= TableRow::MinusOne ? 1 : 0);
  }
  void heading(const Rect& row, const std::string& text, Ink ink = Ink::Muted) const {
    draw_heading(pen, columns, row, text, {kHeadingStyle.size, ink});
  }
};

void draw_all_rows(const TablesStage& stage, Rect rect);
// The step's two rows, and the arrows from one to the other.
void draw_workbench(const TablesStage& stage, Rect rect);
void draw_links(const TablesStage& stage, Rect rect);

// The selected row's meaning, and the selected entry worked by hand.
void draw_by_hand(const TablesStage& stage, Rect rect, std::int64_t comparisons_by_hand);

}  // namespace kmpviz
