#pragma once

#include <cstdint>

#include "core/algorithms/kmp/tables/derivation.hpp"
#include "core/stage/replay.hpp"

namespace kmpviz {

// Tables: every convention at once, and then how each is derived.
class TablesReplay : public Replay {
 public:
  explicit TablesReplay(const Problem& problem);

  const Conventions& tables() const { return derivation_.tables; }
  const Problem& problem() const override { return derivation_.problem; }
  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override;
  Narration narration(const View& view, const Words& words) const override;
  std::string as_text(const View& view, const Words& words) const override;
  void draw_stage(Pen& pen, const Rect& rect, const View& view) const override;
  void draw_side(Pen& pen, const Rect& rect, const View& view) const override;

 private:
  Derivation derivation_;
  std::int64_t comparisons_by_hand_;
};

}  // namespace kmpviz
