#pragma once

#include "core/modes/compare/race.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz {

// Compare: a step is a tick of the race. The timeline's marks and the figure of all passes are
// about the chosen lane.
class CompareReplay : public Replay {
 public:
  CompareReplay(const Problem& problem, Progress& progress, std::string_view lane);

  const Lane& chosen() const { return race_.lanes.at(race_.chosen); }
  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override { return step > 0; }
  int step_at_position(int position) const override;
  int step_of_match(int number) const override;
  int step_of(const Hotspot& hotspot) const override;

 private:
  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Race race_;
};

}  // namespace kmpviz
