#pragma once

#include "core/algorithms/by_symbol/by_symbol.hpp"
#include "core/picture/picture.hpp"

namespace kmpviz::by_symbol {

// Marks the text symbol that decides a slide, and shows the table with a column for each symbol.
class SymbolPicture : public Picture {
 public:
  using Picture::Picture;

  std::string as_text(const Moment& moment) const override;
  Look look_in_search(const Moment& moment, int k) const override;
  bool unfolds(const Moment& jump) const override { return !jump.in_table(); }
  void draw_reason(const Stage& stage) const override;
  void draw_building(const Stage& stage) const override;
  Rect draw_table(const Stage& stage, Rect rect) const override;
};

// The table under its symbols. Returns the room that is left on the right.
Rect draw_symbol_band(const Stage& stage, const Rect& rect);

}  // namespace kmpviz::by_symbol
