#include "core/stage/sheet_replay.hpp"

#include "core/stage/algorithm.hpp"
#include "core/stage/titles.hpp"

namespace kmpviz {
namespace {

constexpr double kSheetNamesWidth = 140;
constexpr double kSheetHeight = 440;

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

SheetReplay::SheetReplay(const Algorithm& algorithm, const Problem& problem)
    : problem_(problem), run_(record_table(algorithm, problem)) {
  if (!problem.pattern.empty()) rows_ = algorithm.sheet(run_);
  for (const TableRow& row : rows_) {
    const int first = timeline_.sections.empty() ? 0 : timeline_.last_step + 1;
    timeline_.sections.push_back({first, "row." + row.key});
    timeline_.last_step += static_cast<int>(row.values.size());
  }
  if (rows_.empty()) timeline_.sections.push_back({0, "mode.tables"});
}

int SheetReplay::row_of(int step) const {
  const auto& sections = timeline_.sections;
  return static_cast<int>(std::ranges::upper_bound(sections, step, {}, &Timeline::Section::first) -
                          sections.begin() - 1);
}

Working SheetReplay::working_at(int step, const Words& words) const {
  if (rows_.empty()) return {{words("derive.empty"), ""}};
  if (step == 0) return {{words("sheet.overview"), definition(run_, words)}};
  return rows_[row_of(step)].work(step - first_step_of(row_of(step)), words);
}

int SheetReplay::next_landmark(int step, int direction) const {
  if (direction < 0) return timeline_.sections[row_of(std::max(step - 1, 0))].first;
  return row_of(step) + 1 < std::ssize(rows_) ? first_step_of(row_of(step) + 1) : last_step();
}

Narration SheetReplay::tell(const Frame& frame, const Words& words) const {
  return working_at(frame.step, words).said;
}

std::string SheetReplay::spell_out(const Frame& frame, const Words& words) const {
  const Narration said = tell(frame, words);
  return format_grid(run_.algorithm->table_grid(problem_, words), TableFormat::Text) + said.what +
         "\n" + said.why + "\n";
}

void SheetReplay::paint_rows(Pen& pen, Rect rect, const Columns& by_index,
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
    draw_heading(pen, columns, cells, pen.words("row." + row.key),
                 {text_size::kLabel, is_chosen ? Ink::Text : Ink::Muted});
    for (int k = columns.begin(); k < columns.end(size); k++) {
      draw_value_cell(pen, columns.cell(k, cells), std::to_string(row.values[k]),
                      k == chosen ? Look::Chosen : Look::Plain, strong_if(k == chosen));
      pen.hotspot(columns.cell(k, cells), Hotspot::Target::TableEntry, first_step_of(number) + k);
    }
    draw_continuations(pen, columns, cells, size);
  }
}

void SheetReplay::paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const {
  constexpr double kWorkingHeight = 120;
  constexpr double kWidestSheetCell = 58;
  if (rows_.empty()) return;
  const Working working = working_at(frame.step, pen.words);
  pen.scaled(rect, rect.height / kSheetHeight, [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(frame.margin(), space::kWide);
    Rect band = rest;
    band.take_left(kSheetNamesWidth);
    const int row = row_of(frame.step);
    const int focus = rows_[row].heads ? std::max(working.marked.begin, working.equal.begin)
                                       : std::max(0, frame.step - first_step_of(row));
    const Columns columns = Columns::fitted(band, run_.pattern.size() + 1, kWidestSheetCell,
                                            frame.cell_zoom(), run_.pattern.widest())
                                .following(focus, frame.pan);
    inner.scene.columns = columns;
    draw_working(inner, rest.take_top(kWorkingHeight, space::kTight), columns, run_, working);
    paint_rows(inner, rest, columns, frame);
  });
}

void SheetReplay::paint_side(Pen& pen, const Rect& rect, const Rect& /*corner*/,
                             const Frame& frame) const {
  Rect rest = rect.inset(space::kWide, space::kWide);
  const double share = rest.height / static_cast<double>(std::max<std::size_t>(rows_.size(), 1));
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
