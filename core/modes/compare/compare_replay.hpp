#pragma once

#include "core/modes/compare/race.hpp"
#include "core/stage/replay.hpp"

namespace kmpviz {

// Compare: a step is a tick of the race. The problem's algorithm picks the lane that the
// timeline's marks and the figure of all passes are about.
class CompareReplay : public Replay {
 public:
  CompareReplay(const Problem& problem, Progress& progress);

  const Lane& chosen() const { return race_.lane_of(race_.problem.options.algorithm); }
  const Run* searched() const override { return &chosen().run; }
  const Problem& problem() const override { return race_.problem; }
  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override { return step > 0; }
  Narration narration(const View& view, const Words& words) const override;
  std::string as_text(const View& view, const Words& words) const override;
  void draw_stage(Pen& pen, const Rect& rect, const View& view) const override;
  void draw_side(Pen& pen, const Rect& rect, const View& view) const override;
  int step_at_position(int position) const override;
  int next_match(int step) const override;
  int step_of(const Hotspot& hotspot) const override;

 private:
  Race race_;
};

void draw_lane(Pen& pen, Rect rect, const Lane& lane, const View& view, bool is_chosen);
// The chart of comparisons against text position, and the totals.
void draw_tally(Pen& pen, Rect rect, const Race& race, int tick);

Ink curve_ink(const Lane& lane);

}  // namespace kmpviz
