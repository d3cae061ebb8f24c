#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

void draw_values(const TablesStage& stage, const Rect& rect, TableRow row) {
  const Derivation& derivation = stage.derivation;
  const Columns& columns = stage.columns;
  const int known = derivation.known(row, stage.view.step);
  const bool is_selected = row == stage.selected.row;
  stage.heading(rect, row_title(row, stage.pen.words), is_selected ? Ink::Text : Ink::Muted);
  stage.pen.hotspot(
      {rect.x, rect.y, columns.left - rect.x, rect.height}, Hotspot::Target::TablesCell,
      std::min(stage.selected.index, derivation.size(row) - 1), static_cast<int>(row));
  // A short pattern leaves room to see every row's rule at once.
  constexpr double kLeastForRule = 220;
  const double left = columns.x(derivation.size(TableRow::Next0)) + 12;
  if (known > 0 && rect.right() - left >= kLeastForRule) {
    stage.pen.fit({left, rect.y, rect.right() - left, rect.height}, Align::Left,
                  stage.pen.words("row." + kTableRowNames[row] + ".rule"),
                  {14, is_selected ? Ink::Text : Ink::Muted});
  }
  for (int k = columns.begin(); k < columns.end(derivation.size(row)); k++) {
    const Rect cell = columns.cell(k, rect);
    const bool chosen = is_selected && k == stage.selected.index;
    if (k < known || chosen) {
      draw_value_cell(stage.pen, cell, std::to_string(derivation.value(row, k)),
                      chosen ? Look::Border : Look::Plain, chosen);
    } else {
      draw_cell(stage.pen, cell, Look::Blank);
    }
    stage.pen.hotspot(cell, Hotspot::Target::TablesCell, k, static_cast<int>(row));
  }
}

}  // namespace

void draw_all_rows(const TablesStage& stage, Rect rect) {
  constexpr double kIndexHeight = 18;
  constexpr double kGroupGap = 3;
  const double pitch =
      (rect.height - 3 * kIndexHeight - 2 * kGroupGap) / (kTableRowNames.size() + 1);
  const auto indices = [&](int base) {
    const Rect row = rect.take_top(kIndexHeight);
    stage.pen.fit({row.x, row.y, stage.columns.left - row.x - 16, row.height}, Align::Right,
                  stage.pen.words("tables.index_from", {{"base", base}}), {13, Ink::Muted});
    draw_indices(stage.pen, stage.columns, row, stage.derivation.size(TableRow::Next0), base);
  };
  indices(0);
  const Rect pattern_row = rect.take_top(pitch - 2, 2);
  stage.heading(pattern_row, stage.pen.words("stage.pattern_row"));
  draw_symbols(stage.pen, stage.columns, pattern_row, stage.pattern(), 0,
               [](int) { return Look::Blank; });
  for (const TableRow row : kTableRowNames.values()) {
    if (row == TableRow::Next1 || row == TableRow::NextSlide) {
      rect.take_top(kGroupGap);
      indices(base_of(row));
    }
    draw_values(stage, rect.take_top(pitch - 2, 2), row);
  }
}

}  // namespace kmpviz
