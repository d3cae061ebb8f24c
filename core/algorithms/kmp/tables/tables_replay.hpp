#pragma once

#include <cstdint>

#include "core/algorithms/kmp/tables/derivation.hpp"
#include "core/stage/replay.hpp"

namespace kmpviz {

// Tables: every convention at once, and then how each is derived.
class TablesReplay : public Replay {
 public:
  TablesReplay(const Problem& problem, const Notation& notation);

  const Conventions& tables() const { return derivation_.tables; }
  const Problem& problem() const override { return derivation_.problem; }
  Notation notation(int /*step*/) const override { return notation_; }
  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override;

 private:
  Narration tell(const View& view, const Words& words) const override;
  std::string spell_out(const View& view, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const View& view) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner, const View& view) const override;

  Notation notation_;
  Derivation derivation_;
  std::int64_t comparisons_by_hand_;
};

}  // namespace kmpviz
