#include "core/picture/table_band.hpp"

namespace kmpviz {

Rect draw_band(const Stage& stage, Rect rect, const TableBand& band) {
  constexpr double kWidestBandCell = 52;
  Pen& pen = stage.pen;
  const Run& run = stage.moment.run;
  const Columns columns = Columns::fitted({stage.columns.left, 0, stage.columns.width, 0},
                                          band.size, kWidestBandCell, 0, run.pattern.widest())
                              .following(band.focus);
  Rect row = rect;
  const Rect heads =
      row.take_top(band.draw_head ? (rect.height - space::kHair) / 2 : row_height::kIndex,
                   band.draw_head ? space::kHair : 0);
  stage.heading(heads, band.head_name, kNoteStyle);
  stage.heading(row, band.name, {text_size::kLabel, Ink::Muted, Font::Mono});
  if (!band.draw_head) draw_indices(pen, columns, heads, band.size, run.options.base);
  for (int k = columns.begin(); k < columns.end(band.size); k++) {
    if (band.draw_head) band.draw_head(columns.cell(k, heads), k);
    const auto [value, write, look] = band.cell(k);
    const Look shown = stage.frame.asks ? Look::Plain : look;
    draw_value_cell(pen, columns.cell(k, row), value ? std::to_string(*value) : "",
                    value ? shown : Look::Blank, strong_if(shown != Look::Plain));
    if (!stage.frame.conceal) pen.hotspot(columns.cell(k, row), Hotspot::Target::TableEntry, write);
  }
  draw_continuations(pen, columns, row, band.size);
  rect.take_left(columns.x(band.size) - rect.x, row_height::kLine);
  return rect;
}

}  // namespace kmpviz
