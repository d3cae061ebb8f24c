#include <algorithm>

#include <array>
#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/algorithms/kmp/picture/pieces.hpp"

namespace kmpviz::kmp {
namespace {

constexpr TextStyle kNameStyle{text_size::kLabel, Ink::Muted, Font::Mono};

// Left of the first column: where j = -1 lands.
Rect place_before(const Columns& columns, const Rect& row) {
  return {columns.left - row_height::kTable - space::kHair, row.y, row_height::kTable, row.height};
}

// Lined up with the rows above where that fits, and following the entry in use where not.
Columns table_columns(const Form& form, const Stage& stage, const Rect& rect, int size) {
  constexpr double kLeastWidest = 30;
  const Moment& moment = stage.moment;
  const Rect band{stage.columns.left, rect.y, stage.columns.width, rect.height};
  const int letters = moment.run.pattern.widest();
  const double more = room_for_word(letters);
  const double widest = moment.in_table() ? std::max(stage.columns.pitch - more, kLeastWidest)
                                          : column_width::kWidestCell;
  Columns columns = Columns::fitted(band, size, widest, 0, letters);
  // In the search, large cells would leave no room beside the table.
  if (!stage.columns.is_strip() && size <= stage.columns.visible())
    columns.pitch = std::min(stage.columns.pitch, widest + more);
  const std::optional<double> pan = moment.in_table() ? stage.frame.pan : std::nullopt;
  columns = columns.following(moment.in_table() ? moment.now.i : moment.now.j, pan);
  if (pan || !columns.scrolls()) return columns;
  // Both ends of a link stay in view.
  const int j = std::clamp(moment.now.j, 0, size - 1);
  if (moment.now.is(kInherit)) return columns.showing(std::array{moment.now.i, j});
  if (moment.now.kind() != Kind::Jump) return columns;
  return columns.showing(std::array{form.entry_read(moment), j});
}

void draw_entries(const Stage& stage, const Columns& columns, const Rect& row, int read) {
  const Moment& moment = stage.moment;
  const auto written = moment.run.trace.table(moment.now);
  const int size = static_cast<int>(moment.run.trace.table().size());
  const bool writes = moment.now.kind() == Kind::Write && !stage.frame.asks;
  for (int k = columns.begin(); k < columns.end(size); k = columns.after(k)) {
    const Rect cell = columns.cell(k, row);
    if (k < std::ssize(written)) {
      const bool marked = k == read || (writes && k == moment.written_index());
      draw_value_cell(stage.pen, cell, std::to_string(moment.run.shown_value(written[k])),
                      marked ? Look::Border : Look::Plain, strong_if(marked));
    } else {
      draw_value_cell(stage.pen, cell, k == std::ssize(written) && !writes ? "?" : "", Look::Blank);
    }
    if (!stage.frame.conceal) stage.pen.hotspot(cell, Hotspot::Target::TableEntry, k);
  }
}

// nextval is taught as a correction of next, in the books that have both.
bool shows_next_too(const Form& form, const Moment& moment) {
  return form.skips_hopeless && moment.in_table() &&
         std::ranges::count(book_named(moment.run.options.book).teaches, next_form().traits.name) >
             0;
}

// At each write, j is what next would hold there.
void draw_next_above(const Stage& stage, const Columns& columns, const Rect& row) {
  const Moment& moment = stage.moment;
  stage.heading(row, std::string(next_form().traits.table.name), kNameStyle);
  for (int k = columns.begin(); k < columns.end(static_cast<int>(moment.run.trace.table().size()));
       k = columns.after(k)) {
    const bool is_known = k <= moment.now.i;
    const std::string value =
        is_known ? std::to_string(stage.shown(write_of(moment.run.trace, k).j)) : "";
    draw_value_cell(stage.pen, columns.cell(k, row), value, is_known ? Look::Plain : Look::Blank);
  }
}

void draw_link(const Stage& stage, const Columns& columns, const Rect& row, int from, int to) {
  constexpr double kDepth = 17;
  constexpr double kLoopShare = 0.25;
  const double y = row.bottom() + stroke::kBold;
  const auto x_of = [&](int k) {
    if (k < 0 && columns.begin() == 0) return place_before(columns, row).centre().x;
    return confine(columns.centre(k), columns.left - space::kMedium,
                   columns.right() + space::kMedium);
  };
  // With the prefix table, j can land on the very cell that was read.
  const double apart = from == to ? columns.pitch * kLoopShare : 0;
  stage.pen.arc({x_of(from) + apart, y}, {x_of(to) - apart, y}, kDepth,
                stage.moment.now.kind() == Kind::Jump ? Ink::J : Ink::Border);
}

}  // namespace

double table_height(const Form& form, const Moment& moment) {
  return kTableHeight + (shows_next_too(form, moment) ? row_height::kCompact + stroke::kBold : 0);
}

Rect draw_table(const Form& form, const Stage& stage, Rect rect) {
  constexpr double kEntryHeight = 30;
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Run& run = moment.run;
  const int size = static_cast<int>(run.trace.table().size());
  const Columns columns = table_columns(form, stage, rect, size);
  pen.rule(rect.take_top(stroke::kHair, space::kHair));
  Rect beside = rect;
  const Rect index_row = rect.take_top(row_height::kIndex);
  const Rect pattern_row = rect.take_top(kEntryHeight, space::kTight);
  if (shows_next_too(form, moment))
    draw_next_above(stage, columns, rect.take_top(row_height::kCompact, stroke::kBold));
  const Rect value_row = rect.take_top(kEntryHeight);

  const bool jumps = now.kind() == Kind::Jump;

  const bool has_place_before =
      form.traits.table.holds_indices && columns.begin() == 0 && (now.j < 0 || stage.frame.conceal);
  // On a phone, that place is where the name would be.
  if (!has_place_before || !stage.frame.narrow)
    stage.heading(pattern_row, std::string(pen.words.notation().pattern), kNameStyle);
  stage.heading(value_row, std::string(pen.words.notation().table), kNameStyle);
  draw_indices(pen, columns, index_row, size, run.options.base);
  const bool proves = proves_fallback(stage);
  draw_symbols(pen, columns, pattern_row, run.pattern, 0, [&](int k) {
    if (proves) return look_before_jump(moment, k) == Look::Border ? Look::Border : Look::Plain;
    return jumps && k == now.j ? Look::Chosen : Look::Plain;
  });
  if (proves) frame_long_border(stage, columns, pattern_row, 0);
  const int copied = now.is(kInherit) ? now.j : -1;
  const int read = jumps ? form.entry_read(moment) : copied;
  draw_entries(stage, columns, value_row, read);
  if (read >= 0) draw_link(stage, columns, value_row, read, jumps ? now.j : now.i);

  if (has_place_before) {
    Rect place = place_before(columns, pattern_row);
    if (!stage.frame.narrow) place.height = value_row.bottom() - place.y;
    draw_value_cell(pen, place, std::to_string(stage.shown(-1)),
                    now.j < 0 ? Look::Chosen : Look::Blank);
    if (stage.frame.conceal) pen.hotspot(place, Hotspot::Target::Answer, stage.shown(-1));
  }
  if (stage.frame.conceal) offer_cells(stage, columns, pattern_row, run.pattern.size(), 0);

  beside.take_left(columns.x(size) - beside.x, row_height::kLine);
  return beside.inset(0, space::kHair);
}

void draw_aside(const Form& form, const Stage& stage) {
  if (proves_fallback(stage) && stage.aside.width >= kProofAsideWidth)
    return draw_fallback_argument(form, stage, stage.aside);
  if (stage.rows.ruled_out == 0) return draw_definition(stage);
  const Moment& jump = stage.moment;
  const int read = form.entry_read(jump);
  write_aside(stage, stage.pen.words("proof.never_compared",
                                     {{"read", stage.shown(read)},
                                      {"value", jump.run.shown_value(jump.run.trace.table()[read])},
                                      {"count", jump.slide() - 1}}));
}

}  // namespace kmpviz::kmp
