#pragma once

#include <memory>

#include "core/screen/replay.hpp"
#include "core/tables/tables.hpp"
#include "core/tables/walkthrough.hpp"

namespace kmpviz {

// Tables: the rows that books print for the pattern, and the steps that work them out.
class TablesReplay : public Replay {
 public:
  // The algorithm must have a Tables part.
  TablesReplay(const Algorithm& algorithm, const Problem& problem);

  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override { return walkthrough_ && walkthrough_->moves(step); }
  int step_of(const Hotspot& hotspot) const override { return hotspot.index; }

 private:
  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  const Tables& tables_;
  Run run_;
  std::unique_ptr<const Walkthrough> walkthrough_;  // null for an empty pattern
};

}  // namespace kmpviz
