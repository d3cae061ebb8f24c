// The two rows that are compared, with i above and j below.
#include <fmt/format.h>
#include <algorithm>

#include "core/picture/picture.hpp"

namespace kmpviz {
namespace {

void draw_cells(const Stage& stage, const Rect& subject_row, const Rect& pattern_row,
                const std::function<Look(int)>& look_of) {
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Columns& columns = stage.columns;
  const bool compares = now.compares();
  const ReadMarks marks(moment.run, now, columns);
  draw_symbols(
      stage.pen, columns, subject_row, moment.subject(), 0,
      [&](int k) {
        // Above an unfolded jump, the text still shows what the last pass has read.
        const Look look = look_of(k - now.shift);
        const bool looks_back = look == Look::Plain && stage.rows.is_unfolded();
        return marks.greyed(
            k, looks_back ? look_as_read(moment.before, k - moment.before.shift) : look);
      },
      compares ? now.i : -1);
  draw_symbols(stage.pen, columns, pattern_row, moment.run.pattern, stage.shift, look_of,
               compares ? now.under_i() : -1);

  // A pointer that stands outside its string gets a place to point at.
  const auto place = [&](double column, const Rect& row, const std::string& text) {
    if (!columns.shows(column)) return;
    const Rect cell = columns.cell(column, row);
    draw_cell(stage.pen, cell, Look::Blank);
    stage.pen.fit(cell.inset(stroke::kHair, 0), Align::Centre, text, kNoteStyle);
  };
  const auto end_of = [&](const Text& text) {
    return stage.pen.words(text.empty() ? "stage.empty" : "stage.end");
  };
  if (now.i + (is_i_drawn_ahead(moment, stage.frame) ? 1 : 0) >= moment.subject().size())
    place(moment.subject().size(), subject_row, end_of(moment.subject()));
  if (now.j < 0) place(stage.shift - 1, pattern_row, std::to_string(stage.shown(now.j)));
  if (now.j == moment.run.pattern.size())
    place(stage.shift + now.j, pattern_row, end_of(moment.run.pattern));
}

// The arrow fills the columns that the pattern has left.
void draw_slide(const Stage& stage) {
  constexpr double kUnderNumber = 9;
  const Columns& columns = stage.columns;
  const Rect& row = stage.rows.pattern;
  const double left = columns.clamped_x(stage.moment.before.shift) + space::kTight;
  const double tip = columns.clamped_x(stage.shift) - space::kSmall;
  // At j = -1 the last column of the slide holds j's place, so the arrow passes under its number.
  const double y =
      stage.moment.now.j < 0 ? row.bottom() - kUnderNumber : row.centre().y + space::kTight;
  if (tip > left) stage.pen.arrow({left, y}, {tip, y}, Ink::Muted);
}

}  // namespace

Look look_at(const State& state, int k) {
  if (k == state.under_i() && state.compares())
    return state.site->equal ? Look::Equal : Look::Unequal;
  if (!state.matched.contains(k)) return Look::Plain;
  return k < state.carried ? Look::Border : Look::Equal;
}

Look look_as_read(const State& state, int k) {
  return state.matched.contains(k) ? Look::Equal : look_at(state, k);
}

bool is_i_drawn_ahead(const Moment& moment, const Frame& frame) {
  const State& now = moment.now;
  return frame.pace != Pace::Statements && !frame.conceal && now.shift + now.j == now.i + 1 &&
         now.matched.end == now.j && now.kind() != Kind::End;
}

Rect draw_alignment(const Stage& stage, const RowNames& names,
                    const std::function<Look(int)>& look_of) {
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const Run& run = moment.run;
  const Rows& rows = stage.rows;
  stage.heading(rows.subject, names.upper);
  stage.heading(rows.pattern, names.lower,
                {kHeadingStyle.size, now.kind() == Kind::Jump ? Ink::Text : Ink::Muted});
  draw_indices(stage.pen, stage.columns, rows.indices, moment.subject().size(), run.options.base);
  const Notation& notation = stage.pen.words.notation();
  std::string i_text = fmt::format("{} = {}", notation.i, stage.shown(now.i));
  if (is_i_drawn_ahead(moment, stage.frame)) i_text += fmt::format(" → {}", stage.shown(now.i + 1));
  Rect i_tag;
  Rect j_tip;
  if (picture_of(run).shows_pointers(now)) {
    i_tag = draw_tag(stage, rows.i_band, {i_text, stage.i, Ink::I, Pointing::Down});
    j_tip = Rect{stage.columns.centre(stage.j), rows.j_band.y, 0, rows.j_band.height}.inset(
        -space::kSmall, 0);
    draw_tag(
        stage, Rect(rows.j_band).take_bottom(rows.i_band.height),
        {fmt::format("{} = {}", notation.j, stage.shown(now.j)), stage.j, Ink::J, Pointing::Up});
  }
  if (stage.columns.is_strip()) {
    draw_strips(stage, rows.subject, rows.pattern);
    return i_tag;
  }
  draw_cells(stage, rows.subject, rows.pattern, look_of);
  draw_indices(stage.pen, stage.columns, Rect(rows.j_band).take_top(rows.indices.height),
               run.pattern.size(), run.options.base, stage.shift, j_tip);
  draw_found(stage, rows.subject.bottom());
  if (now.kind() == Kind::Jump) draw_slide(stage);

  // To predict a jump, the student clicks the cell on which the pointer will land.
  const Algorithm::Landing landing = run.algorithm->traits.landing;
  if (stage.frame.conceal && landing == Algorithm::Landing::I)
    offer_cells(stage, stage.columns, rows.subject, moment.subject().size(), 0);
  if (stage.frame.conceal && landing == Algorithm::Landing::J)
    offer_cells(stage, stage.columns, rows.pattern, run.pattern.size(), stage.shift);
  return i_tag;
}

void draw_row_before(const Stage& stage, const std::function<Look(int)>& look_of) {
  stage.heading(stage.rows.before, stage.pen.words(stage.moment.in_table() ? "stage.before_fallback"
                                                                           : "stage.before"));
  draw_symbols(stage.pen, stage.columns, stage.rows.before, stage.moment.run.pattern,
               stage.moment.before.shift, look_of);
}

}  // namespace kmpviz
