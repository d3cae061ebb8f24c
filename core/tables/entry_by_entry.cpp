#include "core/tables/entry_by_entry.hpp"

#include "core/model/titles.hpp"
#include "core/scene/cells.hpp"

namespace kmpviz {
namespace {

constexpr double kRowTitlesWidth = 140;
constexpr double kUnscaledHeight = 440;

bool has_own_heads(const std::vector<TableRow>& rows, std::size_t row) {
  const auto key = [&](std::size_t k) { return rows[k].heads ? rows[k].heads->key : ""; };
  return rows[row].heads && (row == 0 || key(row) != key(row - 1));
}

// The pattern, and under it the copy that the working slides along it.
void draw_working(Pen& pen, Rect rect, const Columns& columns, const Run& run,
                  const Working& working) {
  const auto look_of = [&](int k) {
    if (k == working.unequal) return Look::Unequal;
    if (working.marked.contains(k)) return Look::Border;
    return working.equal.contains(k) ? Look::Equal : Look::Plain;
  };
  const double height = (rect.height - row_height::kIndex - space::kTight) / 2;
  Rect copy = rect.take_top(height, space::kTight);
  if (const auto slide = working.slide) {
    draw_heading(pen, columns, copy, pen.words("stage.slide", {{"slide", *slide}}), kNoteStyle);
    draw_symbols(pen, columns, copy, run.pattern, *slide, [&](int k) {
      return k + *slide < run.pattern.size() ? look_of(k + *slide) : Look::Blank;
    });
  }
  const Rect own = rect.take_top(height);
  draw_heading(pen, columns, own, pen.words("stage.pattern_row"));
  draw_symbols(pen, columns, own, run.pattern, 0, look_of);
  draw_indices(pen, columns, rect, run.pattern.size(), run.options.base);
}

}  // namespace

EntryByEntry::EntryByEntry(const Run& run, std::vector<TableRow> rows)
    : run_(run), rows_(std::move(rows)) {
  for (const TableRow& row : rows_) {
    topics.push_back({topics.empty() ? 0 : last_step + 1, "row." + row.key});
    last_step += static_cast<int>(row.values.size());
  }
}

int EntryByEntry::row_of(int step) const {
  return static_cast<int>(std::ranges::upper_bound(topics, step, {}, &Topic::first_step) -
                          topics.begin() - 1);
}

Working EntryByEntry::working_at(int step, const Words& words) const {
  if (step == 0) return {{words("entries.overview"), definition(run_, words)}};
  return rows_[row_of(step)].work(step - first_step_of(row_of(step)), words);
}

void EntryByEntry::paint_rows(Pen& pen, Rect rect, const Columns& by_index,
                              const Frame& frame) const {
  double lines = 0;
  for (std::size_t k = 0; k < rows_.size(); k++) lines += has_own_heads(rows_, k) ? 2 : 1;
  const double height =
      std::min(row_height::kSymbols - space::kMedium, rect.height / lines) - space::kTight;
  for (int number = 0; number < std::ssize(rows_); number++) {
    const TableRow& row = rows_[number];
    const int size = static_cast<int>(row.values.size());
    const int chosen = frame.step - first_step_of(number);
    const bool is_chosen = chosen >= 0 && chosen < size;
    Columns columns = by_index;
    if (row.heads) {
      const auto& heads = rows_[row_of(frame.step)].heads;
      columns.count = size;
      columns = columns.following(heads && heads->key == row.heads->key
                                      ? std::max(0, frame.step - first_step_of(row_of(frame.step)))
                                      : 0);
    }
    if (row.heads && has_own_heads(rows_, number)) {
      Rect top = rect.take_top(height, space::kTight);
      top.take_top(space::kSmall);
      draw_heading(pen, columns, top, pen.words(row.heads->key), kNoteStyle);
      for (int k = columns.begin(); k < columns.end(size); k++)
        draw_squeezed(pen, columns.cell(k, top), row.heads->of(k, pen.words),
                      {text_size::kTitle, Ink::Muted, Font::Mono});
    }
    const Rect cells = rect.take_top(height, space::kTight);
    draw_heading(pen, columns, cells, row.title(pen.words),
                 {text_size::kLabel, is_chosen ? Ink::Text : Ink::Muted});
    for (int k = columns.begin(); k < columns.end(size); k++) {
      draw_value_cell(pen, columns.cell(k, cells), std::to_string(row.values[k]),
                      k == chosen ? Look::Chosen : Look::Plain, strong_if(k == chosen));
      pen.hotspot(columns.cell(k, cells), Hotspot::Target::TableEntry, first_step_of(number) + k);
    }
    draw_continuations(pen, columns, cells, size);
  }
}

void EntryByEntry::draw_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  constexpr double kWorkingHeight = 120;
  constexpr double kWidestEntry = 58;
  const Working working = working_at(frame.step, pen.words);
  pen.scaled(rect, rect.height / kUnscaledHeight, [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(frame.margin(), space::kWide);
    Rect band = rest;
    band.take_left(kRowTitlesWidth);
    const int row = row_of(frame.step);
    const int focus = rows_[row].heads ? std::max(working.marked.begin, working.equal.begin)
                                       : std::max(0, frame.step - first_step_of(row));
    const Columns columns = Columns::fitted(band, run_.pattern.size() + 1, kWidestEntry,
                                            frame.cell_zoom(), run_.pattern.widest())
                                .following(focus, frame.pan);
    inner.scene.columns = columns;
    draw_working(inner, rest.take_top(kWorkingHeight, space::kTight), columns, run_, working);
    paint_rows(inner, rest, columns, frame);
  });
}

void EntryByEntry::draw_side(Pen& pen, const Rect& rect, const Frame& frame) const {
  Rect rest = rect.inset(space::kWide, space::kWide);
  const double share = rest.height / static_cast<double>(rows_.size());
  for (int number = 0; number < std::ssize(rows_); number++) {
    const std::string key = "row." + rows_[number].key;
    const Ink ink = frame.step == 0 || number == row_of(frame.step) ? Ink::Text : Ink::Muted;
    pen.fit(rest.take_top(row_height::kLine), Align::Left, pen.words(key), {text_size::kBody, ink});
    const Rect room = Rect(rest).take_top(share - row_height::kLine - space::kMedium);
    rest.take_top(pen.paragraph(room, pen.words(key + ".rule", base_words(run_.options.base)),
                                {text_size::kNote, ink}),
                  space::kMedium);
  }
}

}  // namespace kmpviz
