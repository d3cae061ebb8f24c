#pragma once

#include <cstdint>

#include <optional>
#include <string>
#include <vector>
#include "core/algorithms/kmp/tables/parts.hpp"
#include "core/stage/replay.hpp"

namespace kmpviz {

// Tables: the book's rows at once, and then how each is derived. The rows of all books take their
// place for as long as a cell of those is selected.
class TablesReplay : public Replay {
 public:
  TablesReplay(const Problem& problem, const kmp::Form& form, const Notation& notation);

  // All by which a selected cell may give its row.
  static std::vector<std::string> row_names();

  const Conventions& tables() const { return derivation_.tables; }
  const Problem& problem() const override { return derivation_.problem; }
  Notation notation(int /*step*/) const override { return notation_; }
  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override;

 private:
  struct Shown {
    const Derivation* derivation = nullptr;
    Frame frame;  // at a step of that derivation
    ConventionEntry selected;
  };
  Shown shown(const Frame& frame) const;
  TablesStage stage_of(Pen& pen, Rect rect, const Shown& now) const;
  void draw_switch(const TablesStage& stage, Rect rect) const;

  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Notation notation_;
  Derivation derivation_;
  std::optional<Derivation> all_books_;  // unless that is what derivation_ has
  std::int64_t comparisons_by_hand_;
};

}  // namespace kmpviz
