#include "core/algorithms/by_symbol/picture.hpp"

#include <fmt/format.h>

#include "core/picture/table_band.hpp"
#include "core/picture/text_picture.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::by_symbol {
namespace {

constexpr double kDistanceHeight = 30;

// An arrow under `row` from one column to another, and what it measures.
void draw_distance(const Stage& stage, const Rect& row, int from, int to, const std::string& text) {
  const Columns& columns = stage.columns;
  const double left = confine(columns.centre(from), columns.left - space::kWide, columns.right());
  const double right = confine(columns.centre(to), columns.left, columns.right());
  const double y = row.bottom() + space::kMedium;
  stage.pen.arrow({left, y}, {right, y}, Ink::Border);
  stage.pen.text_where_free({{{(left + right) / 2, y + space::kWide}, row.x, row.right()}}, text,
                            {text_size::kNote, Ink::Border});
}

}  // namespace

Look SymbolPicture::look_in_search(const Moment& moment, int k) const {
  const BySymbol& algorithm = BySymbol::of(moment.run);
  const bool decides =
      moment.now.kind() == Kind::Jump && moment.now.shift + k == algorithm.looked_up(moment);
  return decides ? Look::Border : look_at(moment.now, k);
}

void SymbolPicture::draw_reason(const Stage& stage) const {
  const BySymbol& algorithm = BySymbol::of(stage.moment.run);
  const Moment& moment = stage.moment;
  const int position = algorithm.looked_up(moment).value_or(0);
  const int like = position - moment.now.shift;
  draw_row_before(stage,
                  [&](int k) { return k == like ? Look::Border : look_at(moment.before, k); });
  const Args args{{"symbol", visible_symbol(moment.run.text.at(position))},
                  {"slide", moment.slide()}};
  draw_distance(stage, stage.rows.before, moment.before.shift + like, position,
                stage.pen.words(algorithm.key(like < 0 ? "absent" : "distance"), args));
}

void SymbolPicture::draw_building(const Stage& stage) const {
  const BySymbol& algorithm = BySymbol::of(stage.moment.run);
  Pen& pen = stage.pen;
  const State& now = stage.moment.now;
  const Text& pattern = stage.moment.run.pattern;
  const std::optional<int> target = algorithm.reach(pattern.size());
  Stage here = stage;
  const Columns& columns = here.columns = stage.columns.following(now.j, stage.frame.pan);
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

  const bool measures = now.is(kWriteSymbol);
  draw_symbols(pen, columns, row, pattern, 0, [&](int k) {
    if (measures && k == now.j) return Look::Border;
    return k == target ? Look::Blank : Look::Plain;
  });
  if (target == pattern.size() && columns.shows(*target))
    pen.dashed_box(columns.cell(*target, row), Ink::Muted);
  draw_tag(here, j_band,
           {fmt::format("{} = {}", pen.words.notation().j, stage.shown(now.j)), stage.j, Ink::J,
            Pointing::Down});
  if (!measures || !target) return;
  draw_distance(here, row, now.j, *target,
                pen.words(algorithm.key("distance"), {{"symbol", visible_symbol(pattern.at(now.j))},
                                                      {"slide", stage.moment.written_value()}}));
}

Rect draw_symbol_band(const Stage& stage, const Rect& rect) {
  const BySymbol& algorithm = BySymbol::of(stage.moment.run);
  const Moment& moment = stage.moment;
  const Run& run = moment.run;
  const SymbolTable& table = algorithm.table_of(run);
  const Alphabet& alphabet = table.alphabet();
  const auto written = run.trace.table(moment.now);
  std::optional<int> in_use;
  if (moment.now.is(kFillAll)) in_use = alphabet.size();
  if (moment.now.is(kWriteSymbol)) in_use = table.column_at(moment.now.j);
  if (!moment.in_table() && moment.now.kind() == Kind::Jump) {
    if (const auto position = algorithm.looked_up(moment))
      in_use = alphabet[run.text.symbols()[*position]];
  }

  const auto draw_head = [&](const Rect& cell, int k) {
    if (k < alphabet.size())
      return draw_symbol_cell(stage.pen, cell, {run.pattern, alphabet.first_at(k)}, Look::Plain);
    draw_squeezed(stage.pen, cell, stage.pen.words("stage.other"), kNoteStyle);
  };
  const auto cell = [&](int k) -> TableBand::Cell {
    if (written.empty()) return {};
    const int write = table.last_write(k, static_cast<int>(written.size()));
    return {algorithm.shown_entry(run, written[write]), write,
            k == in_use ? Look::Border : Look::Plain};
  };
  return draw_band(stage, rect,
                   {stage.pen.words("stage.symbol"), algorithm.table_name(run), alphabet.size() + 1,
                    in_use.value_or(0), draw_head, cell});
}

Rect SymbolPicture::draw_table(const Stage& stage, Rect rect) const {
  stage.pen.rule(rect.take_top(stroke::kHair, space::kTight));
  const Rect beside = draw_symbol_band(stage, rect.middle(2 * row_height::kTable + space::kHair));
  return {beside.x, rect.y, beside.width, rect.height};
}

std::string SymbolPicture::as_text(const Moment& moment) const {
  const BySymbol& algorithm = BySymbol::of(moment.run);
  constexpr int kMostListed = 12;
  std::string text = moment.in_table() ? "" : alignment_as_text(moment);
  if (!moment.in_table() && moment.now.kind() != Kind::Jump) return text;
  const Run& run = moment.run;
  const SymbolTable& table = algorithm.table_of(run);
  const auto written = run.trace.table(moment.now);
  text += fmt::format("  {:9}", algorithm.table_name(run));
  if (written.empty()) return text + ".\n";
  const int symbols = table.alphabet().size();
  for (int k = 0; k < std::min(symbols, kMostListed); k++) {
    text += fmt::format(
        "{}: {}  ", visible_symbol(run.pattern.at(table.alphabet().first_at(k))),
        algorithm.shown_entry(run, written[table.last_write(k, static_cast<int>(written.size()))]));
  }
  return text + (symbols > kMostListed
                     ? "…\n"
                     : fmt::format("…: {}\n", algorithm.shown_entry(run, written[0])));
}

const Picture& picture() {
  static const SymbolPicture part({.amber_meaning = "legend.decides",
                                   .greys_unread_text = true,
                                   .reason_height = kOneLineReason});
  return part;
}

}  // namespace kmpviz::by_symbol
