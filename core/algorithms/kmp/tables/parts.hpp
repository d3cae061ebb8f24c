// The parts of Tables mode. Each has a file of its own.
#pragma once

#include <cstdint>

#include <string>
#include <string_view>
#include "core/algorithms/kmp/tables/derivation.hpp"
#include "core/picture/frame.hpp"
#include "core/scene/cells.hpp"
#include "core/scene/sizes.hpp"

namespace kmpviz {

struct TablesStage {
  Pen& pen;
  const Derivation& derivation;
  const Frame& frame;
  Derivation::Step step;
  ConventionEntry selected;
  Columns columns;
  std::string_view row_prefix;  // before a row's name in a hotspot

  const BookRows& book_rows() const { return derivation.book_rows; }
  const Text& pattern() const { return derivation.problem.pattern; }
  // The selected entry is about this many symbols from the pattern's start. That is also the j
  // at which a mismatch reads the entry.
  int selected_length() const {
    return selected.index + (includes_own_symbol(selected.row) ? 1 : 0);
  }
  void make_selectable(const Rect& rect, ConventionEntry entry) const {
    pen.hotspot(rect, Hotspot::Target::TablesCell, entry.index,
                std::string(row_prefix) + row_name(entry.row));
  }
  void heading(const Rect& row, const std::string& text, Ink ink = Ink::Muted) const {
    draw_heading(pen, columns, row, text, {kHeadingStyle.size, ink});
  }
};

// A row's cells, as far as they have been derived. They and its heading answer a click.
void draw_entries(const TablesStage& stage, const Rect& rect, ConventionRow row);
void draw_all_rows(const TablesStage& stage, Rect rect);
void draw_book_rows(const TablesStage& stage, Rect rect);
void draw_formula(const TablesStage& stage, Rect rect);
// The step's two rows, and the arrows from one to the other.
void draw_derivation_step(const TablesStage& stage, Rect rect);
void draw_links(const TablesStage& stage, Rect rect);

// The selected row's meaning, and the selected entry worked by hand.
void draw_by_hand(const TablesStage& stage, Rect rect, std::int64_t comparisons_by_hand);

}  // namespace kmpviz
