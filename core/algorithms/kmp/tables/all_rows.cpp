#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

void draw_values(const TablesStage& stage, const Rect& rect, TableRow row) {
  const Derivation& derivation = stage.derivation;
  const Columns& columns = stage.columns;
  const int known = derivation.known(row, stage.view.step);
  const bool is_selected = row == stage.selected.row;
  stage.heading(rect, row_title(row, stage.pen.words), is_selected ? Ink::Text : Ink::Muted);
  stage.make_selectable({rect.x, rect.y, columns.left - rect.x, rect.height},
                        {row, std::min(stage.selected.index, derivation.size(row) - 1)});
  // A short pattern leaves room to see every row's rule at once.
  constexpr double kNarrowestRule = 220;
  constexpr double kGapBeforeRule = 12;
  const double left = columns.x(derivation.size(TableRow::Next0)) + kGapBeforeRule;
  if (known > 0 && rect.right() - left >= kNarrowestRule) {
    stage.pen.fit({left, rect.y, rect.right() - left, rect.height}, Align::Left,
                  stage.pen.words("row." + kTableRowNames[row] + ".rule"),
                  {text_size::kSmall, is_selected ? Ink::Text : Ink::Muted});
  }
  for (int k = columns.begin(); k < columns.end(derivation.size(row)); k++) {
    const Rect cell = columns.cell(k, rect);
    const bool chosen = is_selected && k == stage.selected.index;
    if (k < known || chosen) {
      draw_value_cell(stage.pen, cell, std::to_string(derivation.value(row, k)),
                      chosen ? Look::Border : Look::Plain, strong_if(chosen));
    } else {
      draw_cell(stage.pen, cell, Look::Blank);
    }
    stage.make_selectable(cell, {row, k});
  }
}

}  // namespace

void draw_all_rows(const TablesStage& stage, Rect rect) {
  constexpr double kIndexHeight = 18;
  constexpr double kGroupGap = 3;
  constexpr double kGapAfterIndexName = 16;
  // Three groups, each under its own indices: from 0 with the pattern, from 1, and the slides.
  constexpr int kGroups = 3;
  constexpr int kRows = kTableRowNames.size() + 1;
  const double height =
      (rect.height - kGroups * kIndexHeight - (kGroups - 1) * kGroupGap) / kRows - space::kHair;
  const auto indices = [&](int base) {
    const Rect row = rect.take_top(kIndexHeight);
    stage.pen.fit({row.x, row.y, stage.columns.left - row.x - kGapAfterIndexName, row.height},
                  Align::Right, stage.pen.words("tables.index_from", {{"base", base}}),
                  {text_size::kTiny, Ink::Muted});
    draw_indices(stage.pen, stage.columns, row, stage.derivation.size(TableRow::Next0), base);
  };
  indices(0);
  const Rect pattern_row = rect.take_top(height, space::kHair);
  stage.heading(pattern_row, stage.pen.words("stage.pattern_row"));
  draw_symbols(stage.pen, stage.columns, pattern_row, stage.pattern(), 0,
               [](int) { return Look::Blank; });
  for (const TableRow row : kTableRowNames.values()) {
    if (row == TableRow::Next1 || row == TableRow::NextSlide) {
      rect.take_top(kGroupGap);
      indices(base_of(row));
    }
    draw_values(stage, rect.take_top(height, space::kHair), row);
  }
}

}  // namespace kmpviz
