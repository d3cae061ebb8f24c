#pragma once

#include <cstdint>

#include <optional>
#include <string>
#include <vector>
#include "core/algorithms/kmp/tables/parts.hpp"
#include "core/tables/walkthrough.hpp"

namespace kmpviz {

// The book's rows at once, and then how each is derived. The rows of all books take their
// place for as long as a cell of those is selected.
class KmpWalkthrough : public Walkthrough {
 public:
  KmpWalkthrough(const Problem& problem, const kmp::Form& form);

  // All the names by which a selected cell may give its row.
  static std::vector<std::string> row_names();

  Narration narrate(const Frame& frame, const Words& words) const override;
  void draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void draw_side(Pen& pen, const Rect& rect, const Frame& frame) const override;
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

  const Problem& problem() const { return derivation_.problem; }

  Derivation derivation_;
  std::optional<Derivation> all_books_;  // unless that is what derivation_ has
  std::int64_t comparisons_by_hand_;
};

}  // namespace kmpviz
