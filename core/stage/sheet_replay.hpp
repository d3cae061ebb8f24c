#pragma once

#include "core/stage/replay.hpp"
#include "core/stage/table_row.hpp"

namespace kmpviz {

// Tables mode for an algorithm's sheet. Step 0 shows it all, and each later step works one entry.
class SheetReplay : public Replay {
 public:
  SheetReplay(const Algorithm& algorithm, const Problem& problem);
  // The rows refer to the run.
  SheetReplay(const SheetReplay&) = delete;
  SheetReplay& operator=(const SheetReplay&) = delete;

  const Problem& problem() const override { return problem_; }
  Notation notation(int /*step*/) const override { return run_.notation(Phase::Search); }
  int next_landmark(int step, int direction) const override;
  bool moves(int /*step*/) const override { return false; }
  int step_of(const Hotspot& hotspot) const override { return hotspot.index; }

 private:
  // Of a step after the first.
  int row_of(int step) const;
  int first_step_of(int row) const { return timeline_.sections.at(row).first + (row == 0 ? 1 : 0); }
  Working working_at(int step, const Words& words) const;
  void paint_rows(Pen& pen, Rect rect, const Columns& by_index, const Frame& frame) const;

  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Problem problem_;
  Run run_;
  std::vector<TableRow> rows_;
};

}  // namespace kmpviz
