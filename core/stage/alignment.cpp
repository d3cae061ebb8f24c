// The two rows that are compared, with i above and j below.
#include <fmt/format.h>
#include <algorithm>

#include "core/stage/algorithm.hpp"

namespace kmpviz {
namespace {

// A bar under each match found so far. Matches can overlap, so the bars take turns on two levels.
void draw_found(const Stage& stage, const Rect& gap) {
  constexpr double kUpperLevel = 4.5;
  constexpr double kLowerLevel = 9.5;
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  const Trace& trace = moment.run.trace;
  const int length = moment.run.pattern.size();
  if (moment.now.counts.matches == 0) return;
  // Of the matches that start out of view, only the last two can be told apart.
  int number = std::max(1, counts_before_shift(trace, columns.begin()).matches - 1);
  for (; number <= moment.now.counts.matches; number++) {
    const int position = match_position(trace, number);
    if (position >= columns.end(columns.count)) break;
    const double y = gap.y + (number % 2 == 1 ? kUpperLevel : kLowerLevel);
    const double left = columns.clamped_x(position) + space::kSmall;
    const double right = columns.clamped_x(position + length) - space::kTight;
    if (right > left) stage.pen.line({{left, y}, {right, y}}, Ink::Equal, stroke::kBold);
    if (columns.shows(position))
      stage.pen.diamond({left + space::kHair, y}, mark_size::kNormal, Ink::Equal);
  }
}

void draw_cells(const Stage& stage, const Rect& subject_row, const Rect& pattern_row,
                const std::function<Look(int)>& look_of) {
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Columns& columns = stage.columns;
  const bool compares = now.kind() == Kind::Compare;
  draw_symbols(
      stage.pen, columns, subject_row, moment.subject(), 0,
      [&](int k) { return look_of(k - now.shift); }, compares ? now.i : -1);
  draw_symbols(stage.pen, columns, pattern_row, moment.run.pattern, stage.shift, look_of,
               compares ? now.under_i() : -1);

  // A pointer that stands outside its string gets a place to point at.
  const auto place = [&](double column, const Rect& row, const std::string& text) {
    if (!columns.shows(column)) return;
    const Rect cell = columns.cell(column, row);
    draw_cell(stage.pen, cell, Look::Blank);
    stage.pen.fit(cell.inset(space::kHair, 0), Align::Centre, text, kNoteStyle);
  };
  const auto end_of = [&](const Text& text) {
    return stage.pen.words(text.empty() ? "stage.empty" : "stage.end");
  };
  if (now.i >= moment.subject().size())
    place(moment.subject().size(), subject_row, end_of(moment.subject()));
  if (now.j < 0) place(stage.shift - 1, pattern_row, std::to_string(stage.shown(now.j)));
  if (now.j == moment.run.pattern.size())
    place(stage.shift + now.j, pattern_row, end_of(moment.run.pattern));
}

struct Pointer {
  std::string_view name;
  int index;
  double column;
  Ink ink;
  Pointing pointing;
};

Rect draw_tag(const Stage& stage, const Rect& band, const Pointer& pointer) {
  // A tag at the first or the last column reaches a little way past it.
  constexpr double kLeftOverhang = 48;
  const Columns& columns = stage.columns;
  const std::string text = fmt::format("{} = {}", pointer.name, stage.shown(pointer.index));
  // Left of the first column is a narrow place, for a pointer at -1.
  const double edge = columns.left - (columns.first == 0 ? space::kMedium : 0);
  const double x = columns.first == 0 ? std::max(edge, columns.centre(pointer.column))
                                      : columns.centre(pointer.column);
  const Rect room{columns.left - kLeftOverhang, band.y,
                  kLeftOverhang + columns.width + space::kWide, band.height};
  if (x >= edge && x <= columns.right())
    return draw_pointer(stage.pen, room, x, pointer.pointing, text, pointer.ink);
  // Out of view: say which way it lies.
  const bool left = x < columns.left;
  return stage.pen.fit(room, left ? Align::Left : Align::Right, left ? "← " + text : text + " →",
                       {text_size::kLabel, pointer.ink, Font::MonoBold});
}

// The arrow fills the columns that the pattern has left. Its label stands over it, or beside j.
void draw_slide(const Stage& stage, const Rect& pattern_row, const PointerBands& bands) {
  constexpr double kLabelRise = 9;
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  Pen& pen = stage.pen;
  const double left = columns.clamped_x(moment.before.shift);
  const double middle = pattern_row.centre().y;
  // At j = -1 the last column of the slide holds j's place, so the arrow passes under its number.
  const bool crosses_place = moment.now.j < 0;
  const double y = crosses_place ? pattern_row.bottom() - kLabelRise : middle + space::kMedium;
  const double tip = columns.clamped_x(stage.shift) - space::kSmall;
  if (tip > left + space::kTight) pen.arrow({left + space::kTight, y}, {tip, y}, Ink::Muted);

  const std::string text = pen.words("stage.slide", {{"slide", moment.slide()}});
  const double right = columns.clamped_x(moment.now.shift - (crosses_place ? 1 : 0)) - space::kHair;
  const bool is_covered = stage.view.motion < 1 && right > columns.clamped_x(stage.shift);
  if (is_covered && right - left >= pen.width(text, kHeadingStyle)) return;
  const Rect beside = bands.j_tag.inset(-space::kMedium, 0);
  pen.text_where_free({{{(left + right) / 2, middle - kLabelRise}, left, right},
                       {{beside.right(), beside.centre().y}, beside.right(), bands.j_band.right()},
                       {{beside.x, beside.centre().y}, bands.j_band.x, beside.x}},
                      text, kHeadingStyle);
}

}  // namespace

Look look_at(const State& state, int k) {
  if (k == state.under_i() && state.kind() == Kind::Compare)
    return state.site->equal ? Look::Equal : Look::Unequal;
  if (!state.matched.contains(k)) return Look::Plain;
  return k < state.carried ? Look::Border : Look::Equal;
}

PointerBands draw_alignment(const Stage& stage, Rect rect, const RowNames& names,
                            const std::function<Look(int)>& look_of) {
  const Moment& moment = stage.moment;
  const Run& run = moment.run;
  const Rect i_band = rect.take_top(row_height::kPointer);
  const Rect index_row = rect.take_top(row_height::kIndex);
  const Rect subject_row = rect.take_top(row_height::kSymbols);
  const Rect gap = rect.take_top(space::kWide);
  const Rect pattern_row = rect.take_top(row_height::kSymbols, space::kHair);
  const Rect j_band = rect.take_top(row_height::kPointer);

  stage.heading(subject_row, names.upper);
  stage.heading(pattern_row, names.lower);
  draw_indices(stage.pen, stage.columns, index_row, moment.subject().size(), run.options.base);
  const Notation& notation = stage.pen.words.notation();
  const PointerBands bands{
      i_band, draw_tag(stage, i_band, {notation.i, moment.now.i, stage.i, Ink::I, Pointing::Down}),
      j_band, draw_tag(stage, j_band, {notation.j, moment.now.j, stage.j, Ink::J, Pointing::Up})};
  if (stage.columns.is_strip()) {
    draw_strips(stage, subject_row, pattern_row);
    return bands;
  }
  draw_cells(stage, subject_row, pattern_row, look_of);
  draw_found(stage, gap);
  if (moment.now.kind() == Kind::Jump) draw_slide(stage, pattern_row, bands);

  // To predict a jump, the student clicks the cell on which the pointer will land.
  const Algorithm::Landing landing = run.algorithm->traits.landing;
  if (stage.view.conceal && landing == Algorithm::Landing::I)
    offer_cells(stage, stage.columns, subject_row, moment.subject().size(), 0);
  if (stage.view.conceal && landing == Algorithm::Landing::J)
    offer_cells(stage, stage.columns, pattern_row, run.pattern.size(), stage.shift);
  return bands;
}

}  // namespace kmpviz
