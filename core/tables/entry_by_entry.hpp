#pragma once

#include <vector>

#include "core/tables/table_row.hpp"
#include "core/tables/walkthrough.hpp"

namespace kmpviz {

// The usual walkthrough. Step 0 shows all the rows, and each later step works one entry.
class EntryByEntry : public Walkthrough {
 public:
  EntryByEntry(const Run& run, std::vector<TableRow> rows);

  Narration narrate(const Frame& frame, const Words& words) const override {
    return working_at(frame.step, words).said;
  }
  void draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void draw_side(Pen& pen, const Rect& rect, const Frame& frame) const override;

 private:
  // Step 0 counts as a step of the first row.
  int row_of(int step) const;
  int first_step_of(int row) const { return row == 0 ? 1 : topics.at(row).first_step; }
  Working working_at(int step, const Words& words) const;
  void paint_rows(Pen& pen, Rect rect, const Columns& by_index, const Frame& frame) const;

  const Run& run_;
  std::vector<TableRow> rows_;
};

}  // namespace kmpviz
