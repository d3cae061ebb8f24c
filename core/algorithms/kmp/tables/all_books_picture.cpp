#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

void draw_row_with_rule(const TablesStage& stage, const Rect& rect, ConventionRow row) {
  const Derivation& derivation = stage.derivation;
  const Ink ink = row == stage.selected.row ? Ink::Text : Ink::Muted;
  stage.heading(rect, stage.book_rows().title(row, stage.pen.words), ink);
  // A short pattern leaves room to see every row's rule at once.
  constexpr double kNarrowestRule = 220;
  constexpr double kGapBeforeRule = 12;
  const double left = stage.columns.x(derivation.size({Convention::Next})) + kGapBeforeRule;
  if (derivation.known(row, stage.frame.step) > 0 && rect.right() - left >= kNarrowestRule) {
    stage.pen.fit({left, rect.y, rect.right() - left, rect.height}, Align::Left,
                  stage.book_rows().rule(row, stage.pen.words), {text_size::kSmall, ink});
  }
  draw_entries(stage, rect, row);
}

}  // namespace

void draw_entries(const TablesStage& stage, const Rect& rect, ConventionRow row) {
  const Derivation& derivation = stage.derivation;
  const Columns& columns = stage.columns;
  const int known = derivation.known(row, stage.frame.step);
  stage.make_selectable({rect.x, rect.y, columns.left - rect.x, rect.height},
                        {row, std::min(stage.selected.index, derivation.size(row) - 1)});
  for (int k = columns.begin(); k < columns.end(derivation.size(row)); k++) {
    const Rect cell = columns.cell(k, rect);
    const bool chosen = row == stage.selected.row && k == stage.selected.index;
    if (k < known || chosen) {
      draw_value_cell(stage.pen, cell, std::to_string(derivation.value(row, k)),
                      chosen ? Look::Border : Look::Plain, strong_if(chosen));
    } else {
      draw_cell(stage.pen, cell, Look::Blank);
    }
    stage.make_selectable(cell, {row, k});
  }
}

void draw_all_rows(const TablesStage& stage, Rect rect) {
  constexpr double kIndexHeight = 18;
  constexpr double kGroupGap = 3;
  constexpr double kGapAfterIndexName = 16;
  // Three groups, each under its own indices: from 0 with the pattern, from 1, and the slides.
  constexpr int kGroups = 3;
  const auto rows = static_cast<double>(stage.book_rows().rows().size() + 1);
  const double height =
      (rect.height - kGroups * kIndexHeight - (kGroups - 1) * kGroupGap) / rows - space::kHair;
  const auto indices = [&](int first) {
    const Rect row = rect.take_top(kIndexHeight);
    stage.pen.fit({row.x, row.y, stage.columns.left - row.x - kGapAfterIndexName, row.height},
                  Align::Right, stage.pen.words("tables.index_from", {{"base", first}}),
                  {text_size::kTiny, Ink::Muted});
    draw_indices(stage.pen, stage.columns, row, stage.derivation.size({Convention::Next}), first);
  };
  indices(0);
  const Rect pattern_row = rect.take_top(height, space::kHair);
  stage.heading(pattern_row, stage.pen.words("stage.pattern_row"));
  draw_symbols(stage.pen, stage.columns, pattern_row, stage.pattern(), 0,
               [](int) { return Look::Blank; });
  int base = 0;
  for (const ConventionRow row : stage.book_rows().rows()) {
    if (row.base != base) {
      base = row.base;
      rect.take_top(kGroupGap);
      indices(base);
    }
    draw_row_with_rule(stage, rect.take_top(height, space::kHair), row);
  }
}

}  // namespace kmpviz
