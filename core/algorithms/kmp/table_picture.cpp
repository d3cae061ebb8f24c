// The table as far as it is written, with the entry that the step reads or writes.
#include "core/stage/narration.hpp"
#include "core/stage/stage.hpp"

namespace kmpviz {
namespace {

// Left of the first column: where j = -1 lands.
Rect place_before(const Columns& columns, const Rect& row) {
  return {columns.left - 34, row.y, 32, row.height};
}

// Lined up with the rows above where that fits, and following the entry in use where not.
Columns table_columns(const Stage& stage, const Rect& rect, int size) {
  const Moment& moment = stage.moment;
  const Rect band{stage.columns.left, rect.y, stage.columns.width, rect.height};
  const double widest = moment.in_table() ? std::max(stage.columns.pitch, 30.0) : 66;
  const bool lines_up = !stage.columns.is_strip() && size <= stage.columns.visible();
  Columns columns = Columns::fitted(band, size, widest);
  if (lines_up) columns.pitch = stage.columns.pitch;
  if (moment.in_table())
    return columns.following(moment.now.event == Event::Jump ? moment.read_index() : moment.now.i,
                             stage.view.pan);
  return columns.following(moment.now.event == Event::Jump ? moment.read_index() : moment.now.j);
}

void draw_entries(const Stage& stage, const Columns& columns, const Rect& row, int read) {
  const Moment& moment = stage.moment;
  const Options& options = moment.run.options;
  const auto written = moment.run.trace.table(moment.now);
  const int size = static_cast<int>(moment.run.trace.table().size());
  const bool writes = moment.now.kind() == Kind::Write && !stage.view.asks;
  for (int k = columns.begin(); k < columns.end(size); k++) {
    const Rect cell = columns.cell(k, row);
    if (k < std::ssize(written)) {
      const bool marked = k == read || (writes && k == moment.written_index());
      draw_value_cell(stage.pen, cell, std::to_string(options.shown_value(written[k])),
                      marked ? Look::Border : Look::Plain, strong_if(marked));
    } else {
      draw_value_cell(stage.pen, cell, k == std::ssize(written) && !writes ? "?" : "", Look::Blank);
    }
    if (!stage.view.conceal) stage.pen.hotspot(cell, Hotspot::Target::TableEntry, k);
  }
}

void draw_link(const Stage& stage, const Columns& columns, const Rect& row, int from, int to) {
  const double y = row.bottom() + 3;
  const auto x_of = [&](int k) {
    if (k < 0 && columns.begin() == 0) return place_before(columns, row).centre().x;
    return confine(columns.centre(k), columns.left - 8, columns.left + columns.width + 8);
  };
  // With the prefix table, j can land on the very cell that was read.
  const double apart = from == to ? columns.pitch / 4 : 0;
  stage.pen.arc({x_of(from) + apart, y}, {x_of(to) - apart, y}, 22,
                stage.moment.now.event == Event::Jump ? Ink::J : Ink::Border, 2.2);
}

}  // namespace

void draw_table(const Stage& stage, Rect rect) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Options& options = moment.run.options;
  const int size = static_cast<int>(moment.run.trace.table().size());
  const Columns columns = table_columns(stage, rect, size);
  pen.rule(rect.take_top(1, 4));
  const Rect index_row = rect.take_top(21);
  const Rect pattern_row = rect.take_top(32, 3);
  const Rect value_row = rect.take_top(32);

  const bool jumps = now.event == Event::Jump;
  stage.heading(index_row, table_title(options, pen.words), {14, Ink::Muted});
  stage.heading(pattern_row, "p", {16, Ink::Muted, Font::Mono});
  stage.heading(value_row, options.table_name(), {16, Ink::Muted, Font::Mono});
  draw_indices(pen, columns, index_row, size, options.base);
  draw_symbols(pen, columns, pattern_row, moment.run.pattern, 0,
               [&](int k) { return jumps && k == now.j ? Look::Chosen : Look::Plain; });
  const bool inherits = now.event == Event::WriteInherited;
  const int read = jumps ? moment.read_index() : (inherits ? now.j : -1);
  draw_entries(stage, columns, value_row, read);
  if (read >= 0) draw_link(stage, columns, value_row, read, jumps ? now.j : now.i);

  if (options.table_holds_indices() && columns.begin() == 0 && (now.j < 0 || stage.view.conceal)) {
    Rect place = place_before(columns, pattern_row);
    place.height = value_row.bottom() - place.y;
    draw_value_cell(pen, place, std::to_string(stage.shown(-1)),
                    now.j < 0 ? Look::Chosen : Look::Blank);
    if (stage.view.conceal) pen.hotspot(place, Hotspot::Target::Answer, stage.shown(-1));
  }
  if (stage.view.conceal) offer_cells(stage, columns, pattern_row, moment.run.pattern.size(), 0);

  constexpr double kLeastForDefinition = 170;
  const double left = columns.x(size) + 24;
  if (rect.right() - left < kLeastForDefinition) return;
  pen.paragraph({left, index_row.y + 6, rect.right() - left, rect.bottom() - index_row.y - 18},
                table_definition(options, pen.words), kNoteStyle, Standing::Middle);
}

}  // namespace kmpviz
