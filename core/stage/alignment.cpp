// The two rows that are compared, with i above and j below.
#include "core/stage/stage.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

// While the table is built, a jump or a write is about the border to the left of j.
bool shows_border(const Moment& moment) {
  const State& now = moment.now;
  return moment.in_table() && now.j > 0 && (now.kind() == Kind::Jump || now.event == Event::Write);
}

// Of pattern cell k, and of the cell above it.
Look look_at(const Moment& moment, int k) {
  const State& now = moment.now;
  if (k == now.j && now.kind() == Kind::Compare) {
    return is_equal(now.event) ? Look::Equal : Look::Unequal;
  }
  if (k < 0 || k >= now.j) return Look::Plain;
  if (now.j == moment.run.pattern.size() && now.kind() >= Kind::Match) return Look::Equal;
  return k < now.known || shows_border(moment) ? Look::Border : Look::Equal;
}

// A bar under each match found so far. Matches can overlap, so the bars take turns on two levels.
void draw_found(const Stage& stage, const Rect& gap) {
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
    const double y = gap.y + (number % 2 == 1 ? 4.5 : 9.5);
    const double left = columns.clamped_x(position) + 6;
    const double right = columns.clamped_x(position + length) - 4;
    if (right > left) stage.pen.line({{left, y}, {right, y}}, Ink::Equal, 3);
    if (columns.shows(position)) stage.pen.diamond({left + 2, y}, 7, Ink::Equal);
  }
}

void draw_cells(const Stage& stage, const Rect& subject_row, const Rect& pattern_row) {
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Columns& columns = stage.columns;
  const bool compares = now.kind() == Kind::Compare;
  draw_symbols(
      stage.pen, columns, subject_row, moment.subject(), 0,
      [&](int k) { return look_at(moment, k - now.shift()); }, compares ? now.i : -1);
  draw_symbols(
      stage.pen, columns, pattern_row, moment.run.pattern, stage.shift,
      [&](int k) { return look_at(moment, k); }, compares ? now.j : -1);

  // A pointer that stands outside its string gets a place to point at.
  const auto place = [&](double column, const Rect& row, const std::string& text) {
    if (!columns.shows(column)) return;
    const Rect cell = columns.cell(column, row);
    draw_cell(stage.pen, cell, Look::Blank);
    stage.pen.fit(cell.inset(2, 0), Align::Centre, text, kNoteStyle);
  };
  const auto end_of = [&](const Text& text) {
    return stage.pen.words(text.empty() ? "stage.empty" : "stage.end");
  };
  if (now.i >= moment.subject().size()) place(now.i, subject_row, end_of(moment.subject()));
  if (now.j < 0) place(stage.shift - 1, pattern_row, std::to_string(stage.shown(now.j)));
  if (now.j == moment.run.pattern.size()) {
    place(stage.shift + now.j, pattern_row, end_of(moment.run.pattern));
  }
}

Rect draw_tag(const Stage& stage, const Rect& band, double column, bool is_i) {
  const Columns& columns = stage.columns;
  const State& now = stage.moment.now;
  std::string text = (is_i ? "i = " : "j = ") + std::to_string(stage.shown(is_i ? now.i : now.j));
  const double x = columns.centre(column);
  const Rect room{columns.left - 24, band.y, columns.width + 38, band.height};
  if (x >= columns.left && x <= columns.left + columns.width) {
    return draw_pointer(stage.pen, room, x, is_i ? Pointing::Down : Pointing::Up, text,
                        is_i ? Ink::I : Ink::J);
  }
  // Out of view: say which way it lies.
  const bool left = x < columns.left;
  text = left ? "← " + text : text + " →";
  return stage.pen.fit(room, left ? Align::Left : Align::Right, text,
                       {16, is_i ? Ink::I : Ink::J, Font::MonoBold});
}

void draw_slide(const Stage& stage, const Rect& pattern_row, const Rect& j_band,
                const Rect& j_tag) {
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  Pen& pen = stage.pen;
  const std::string text = pen.words("stage.slide", {{"slide", moment.slide()}});
  const double left = columns.clamped_x(moment.before.shift()) + 4;
  const double right = columns.clamped_x(stage.shift) - 6;
  const double y = pattern_row.centre().y + 8;
  // At j = -1 the last column of the slide holds j's place, so the arrow passes under its number.
  const bool crosses_place = moment.now.j < 0;
  const double arrow_y = crosses_place ? pattern_row.bottom() - 9 : y;
  pen.arrow({left, arrow_y}, {right, arrow_y}, Ink::Muted);
  const double free_right = columns.clamped_x(moment.now.shift() - (crosses_place ? 1 : 0));
  const Rect above{left - 4, 0, free_right - left + 2, 0};
  const bool covered = stage.view.motion < 1 && above.right() > right + 6;
  if (above.width >= pen.width(text, kHeadingStyle)) {
    if (!covered) pen.text_if_free({above.centre().x, y - 17}, above, text, kHeadingStyle);
    return;
  }
  const Rect after{j_tag.right() + 8, 0, j_band.right() - j_tag.right() - 8, 0};
  const Rect before{j_band.x, 0, j_tag.x - j_band.x - 8, 0};
  if (!pen.text_if_free({after.x, j_tag.centre().y}, after, text, kHeadingStyle)) {
    pen.text_if_free({before.right(), j_tag.centre().y}, before, text, kHeadingStyle);
  }
}

// A bracket over the suffix, or under the prefix, with its name clear of the pointer's tag.
void draw_border(const Stage& stage, const Rect& band, const Rect& tag, bool is_suffix) {
  const State& now = stage.moment.now;
  const double start = is_suffix ? now.shift() : stage.shift;
  const double left = stage.columns.clamped_x(start) + 3;
  const double right = stage.columns.clamped_x(start + now.j) - 3;
  if (right <= left) return;
  const double y = is_suffix ? band.bottom() + 1 : band.y + 6;
  stage.pen.bracket(left, right, y, is_suffix ? -6 : 6, Ink::Border);
  const std::string text =
      stage.pen.words(is_suffix ? "stage.suffix" : "stage.prefix",
                      {{"part", excerpt(stage.moment.run.pattern, 0, now.j, 9)}});
  stage.pen.text_if_free({(left + right) / 2, y + (is_suffix ? -13 : 13)},
                         {band.x, 0, tag.x - band.x - 6, 0}, text, {15, Ink::Border});
}

}  // namespace

void draw_alignment(const Stage& stage, Rect rect) {
  const Moment& moment = stage.moment;
  Pen& pen = stage.pen;
  const Rect i_band = rect.take_top(34);
  const Rect index_row = rect.take_top(21);
  const Rect subject_row = rect.take_top(52);
  const Rect gap = rect.take_top(14);
  const Rect pattern_row = rect.take_top(52, 2);
  const Rect j_band = rect.take_top(34);

  stage.heading(subject_row, pen.words(moment.in_table() ? "stage.suffix_row" : "stage.text_row"));
  stage.heading(pattern_row,
                pen.words(moment.in_table() ? "stage.prefix_row" : "stage.pattern_row"));
  draw_indices(pen, stage.columns, index_row, moment.subject().size(), moment.run.options.base);
  const Rect i_tag = draw_tag(stage, i_band, stage.i, true);
  const Rect j_tag = draw_tag(stage, j_band, stage.j, false);
  if (stage.columns.is_strip()) return draw_strips(stage, subject_row, pattern_row);

  draw_cells(stage, subject_row, pattern_row);
  draw_found(stage, gap);
  if (shows_border(moment)) {
    draw_border(stage, i_band, i_tag, true);
    draw_border(stage, j_band, j_tag, false);
  }
  if (moment.now.kind() == Kind::Jump) draw_slide(stage, pattern_row, j_band, j_tag);
  if (!stage.view.conceal) return;
  // To predict a jump, the student clicks the cell on which j will land; for brute force, i.
  if (moment.run.options.algorithm == Algorithm::BruteForce) {
    offer_cells(stage, stage.columns, subject_row, moment.subject().size(), 0);
  } else {
    offer_cells(stage, stage.columns, pattern_row, moment.run.pattern.size(), stage.shift);
  }
}

}  // namespace kmpviz
