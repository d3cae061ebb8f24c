#pragma once

#include "core/stage/replay.hpp"

namespace kmpviz::automaton {

// Tables mode. Step 0 is the whole automaton, step j gives state j one failure link in place of its
// column, and the last step has links alone: the table next.
class LinksReplay : public Replay {
 public:
  LinksReplay(const Algorithm& algorithm, const Problem& problem);

  const Problem& problem() const override { return problem_; }
  Notation notation(int /*step*/) const override { return run_.notation(Phase::Search); }
  int next_landmark(int /*step*/, int direction) const override {
    return direction < 0 ? 0 : last_step();
  }
  bool moves(int /*step*/) const override { return false; }
  int step_of(const Hotspot& hotspot) const override { return hotspot.index; }

 private:
  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Problem problem_;
  Run run_;
};

}  // namespace kmpviz::automaton
