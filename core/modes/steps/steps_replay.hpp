#pragma once

#include <vector>

#include "core/screen/replay.hpp"

namespace kmpviz {

// Step through: one step of the trace at a time.
class StepsReplay : public Replay {
 public:
  explicit StepsReplay(Run recorded);

  Notation notation(int step) const override {
    return run_.notation(step < run_.trace.search_start() ? Phase::Table : Phase::Search);
  }
  double side_width(const Frame& frame) const override;
  int next_landmark(int step, int direction) const override;
  int stop_after(int step, int count, Pace pace) const override;
  bool is_key(int step) const override;
  bool moves(int step) const override;
  int step_at_position(int position) const override;
  int step_of_match(int number) const override;
  int step_of(const Hotspot& hotspot) const override;

 private:
  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Run run_;
  std::vector<int> overview_matches_;
};

}  // namespace kmpviz
