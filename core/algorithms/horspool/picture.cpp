#include "core/algorithms/horspool/picture.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "core/algorithms/horspool/entries.hpp"
#include "core/algorithms/horspool/horspool.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::horspool {
namespace {

constexpr double kDistanceHeight = 30;

// An arrow under `row` from one column to the pattern's last, and what it measures.
void draw_distance(const Stage& stage, const Rect& row, int from, int to, const std::string& text) {
  const Columns& columns = stage.columns;
  const double left = confine(columns.centre(from), columns.left, columns.right());
  const double right = confine(columns.centre(to), columns.left, columns.right());
  const double y = row.bottom() + space::kMedium;
  stage.pen.arrow({left, y}, {right, y}, Ink::Border);
  stage.pen.text_where_free({{{(left + right) / 2, y + space::kWide}, row.x, row.right()}}, text,
                            {text_size::kNote, Ink::Border});
}

// The column that the step writes or reads; the last, for all other symbols, is entries.size().
std::optional<int> column_in_use(const Stage& stage, const std::vector<Column>& entries) {
  if (stage.view.asks) return std::nullopt;
  if (stage.moment.now.is(kFill)) return entries.size();
  const Moment& moment = stage.moment;
  const bool writes = moment.now.is(kWrite);
  if (!writes && !moment.now.is(kSlide)) return std::nullopt;
  const Text& pattern = moment.run.pattern;
  const auto has_it = [&](const Column& entry) {
    return writes ? pattern.agrees(entry.first_at, pattern, moment.now.j)
                  : pattern.agrees(entry.first_at, moment.run.text, deciding_position(moment));
  };
  return std::ranges::find_if(entries, has_it) - entries.begin();
}

}  // namespace

Look look_in_search(const Moment& moment, int k) {
  const bool decides = moment.now.is(kSlide) && moment.now.shift + k == deciding_position(moment);
  return decides ? Look::Border : look_at(moment.now, k);
}

void draw_slide_reason(const Stage& stage) {
  const Moment& moment = stage.moment;

  const Text& pattern = moment.run.pattern;
  const int like = pattern.size() - 1 - moment.slide();
  draw_row_before(stage,
                  [&](int k) { return k == like ? Look::Border : look_at(moment.before, k); });
  const Args args{{"symbol", visible_symbol(moment.run.text.at(deciding_position(moment)))},
                  {"slide", moment.slide()}};
  draw_distance(stage, stage.rows.before, moment.before.shift + like, deciding_position(moment),
                stage.pen.words(like < 0 ? "horspool.absent" : "horspool.distance", args));
}

void draw_building(const Stage& stage) {
  Pen& pen = stage.pen;
  const State& now = stage.moment.now;
  const Text& pattern = stage.moment.run.pattern;
  const Columns columns = stage.columns.following(now.j, stage.view.pan);
  Stage here = stage;
  here.columns = columns;
  Rect rect = stage.rows.i_band;
  rect.height = stage.rows.below.bottom() - rect.y;
  rect = rect.middle(row_height::kPointer + row_height::kIndex + stage.rows.subject.height +
                     kDistanceHeight);
  const Rect j_band = rect.take_top(row_height::kPointer);
  draw_indices(pen, columns, rect.take_top(row_height::kIndex), pattern.size(),
               stage.moment.run.options.base);
  const Rect row = rect.take_top(stage.rows.subject.height);
  here.heading(row, pen.words("stage.pattern_row"));
  if (columns.is_strip())
    return pen.box(
        {columns.left, row.y, columns.clamped_x(pattern.size()) - columns.left, row.height},
        Ink::Well);

  const bool measures = now.is(kWrite);
  draw_symbols(pen, columns, row, pattern, 0, [&](int k) {
    if (measures && k == now.j) return Look::Border;
    return k == now.i ? Look::Blank : Look::Plain;
  });
  if (columns.shows(stage.j)) {
    draw_pointer(pen, j_band, columns.centre(stage.j), Pointing::Down,
                 fmt::format("{} = {}", pen.words.notation().j, stage.shown(now.j)), Ink::J);
  }
  if (!measures) return;
  draw_distance(here, row, now.j, now.i,
                pen.words("horspool.distance", {{"symbol", visible_symbol(pattern.at(now.j))},
                                                {"slide", stage.moment.written_value()}}));
}

Rect draw_table(const Stage& stage, Rect rect) {
  Pen& pen = stage.pen;
  const Run& run = stage.moment.run;
  const int writes = writes_so_far(stage.moment);
  std::vector<Column> entries = columns_after(run, writes);
  const int other = static_cast<int>(entries.size());
  const auto in_use = column_in_use(stage, entries);
  entries.push_back({.value = writes > 0 ? std::optional(run.trace.table()[0]) : std::nullopt});
  const Columns columns =
      Columns::fitted({stage.columns.left, 0, stage.columns.width, 0}, other + 1,
                      column_width::kWidestCell, 0, run.pattern.widest())
          .following(in_use.value_or(0));

  pen.rule(rect.take_top(stroke::kHair, space::kTight));
  Rect rows = rect.middle(2 * row_height::kTable + stroke::kBold);
  const Rect symbol_row = rows.take_top(row_height::kTable, stroke::kBold);
  stage.heading(symbol_row, pen.words("horspool.symbol"));
  stage.heading(rows, std::string(pen.words.notation().table),
                {text_size::kLabel, Ink::Muted, Font::Mono});
  for (int k = columns.begin(); k < columns.end(other + 1); k++) {
    const Column& entry = entries[k];
    const Rect head = columns.cell(k, symbol_row);
    if (k < other) {
      draw_symbol_cell(pen, head, {run.pattern, entry.first_at}, Look::Plain);
    } else {
      draw_cell(pen, head, Look::Blank);
      draw_squeezed(pen, head.inset(space::kHair, 0), pen.words("horspool.other"), kNoteStyle);
    }
    const Look resting = entry.value ? Look::Plain : Look::Blank;
    draw_value_cell(pen, columns.cell(k, rows), entry.value ? std::to_string(*entry.value) : "",
                    k == in_use ? Look::Border : resting, strong_if(k == in_use));
    if (!stage.view.conceal)
      pen.hotspot(columns.cell(k, rows), Hotspot::Target::TableEntry, entry.write);
  }
  draw_continuations(pen, columns, rows, other + 1);

  rect.take_left(columns.x(other + 1) - rect.x, row_height::kLine);
  return rect;
}

}  // namespace kmpviz::horspool
