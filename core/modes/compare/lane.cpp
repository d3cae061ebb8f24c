#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/compare/race_narration.hpp"
#include "core/stage/passes_figure.hpp"

namespace kmpviz {
namespace {

constexpr double kLaneNameWidth = 118;

Look look_in_lane(const State& now, bool matched, int k) {
  if (k == now.j && now.kind() == Kind::Compare)
    return is_equal(now.event) ? Look::Equal : Look::Unequal;
  if (k < 0 || k >= now.j) return Look::Plain;
  return k < now.known && !matched ? Look::Border : Look::Equal;
}

// Under each text cell, how often it has been read. Twice stands out, and more does more.
void draw_reads(Pen& pen, const Columns& columns, const Rect& row, const Run& run,
                const State& now) {
  const int begin = columns.begin();
  const int end = columns.end(run.text.size());
  if (begin >= end) return;
  const std::vector<int> reads = read_counts(run.trace, now, begin, end, run.pattern.size());
  for (int k = begin; k < end; k++) {
    const int count = reads[k - begin];
    if (count == 0) continue;
    const Rect cell = columns.cell(k, row);
    const bool often = count > 2;
    pen.box(cell, often ? Ink::Muted : Ink::Well, count == 2 ? Ink::Muted : Ink::None, 3, 2);
    const std::string text = std::to_string(count);
    const double size = std::min(15.0, cell.width / 0.62 / static_cast<double>(text.size()));
    pen.text(cell.centre(), Align::Centre, text, {size, often ? Ink::Card : Ink::Text, Font::Mono});
  }
}

// From the latest back, so that a long text with no match in view costs little.
void draw_matches(Pen& pen, const Columns& columns, const Rect& row, const Run& run,
                  const State& now) {
  // A match is recorded a few steps after the comparison that settles it.
  const bool settles = is_equal(now.event) && now.j == run.pattern.size() - 1;
  const int end = columns.end(columns.count);
  const int found = now.counts.matches + (settles ? 1 : 0);
  int number =
      now.shift() < end ? found : std::min(found, counts_before_shift(run.trace, end).matches);
  for (; number > 0; number--) {
    const int position = match_position(run.trace, number);
    if (position < columns.begin()) break;
    if (columns.shows(position))
      pen.diamond({columns.x(position) + 8, row.bottom() + 4}, 7, Ink::Equal);
  }
}

void draw_i(Pen& pen, const Columns& columns, const Rect& band, double column, int shown,
            int back_from) {
  const double x = columns.centre(column);
  if (x < columns.left || x > columns.left + columns.width) return;
  const Rect tag =
      draw_pointer(pen, band, x, Pointing::Down, "i = " + std::to_string(shown), Ink::I);
  if (back_from < 0) return;
  const double y = tag.centre().y;
  const double from = std::min(std::max(columns.centre(back_from), tag.right() + 22), band.right());
  pen.arrow({from, y}, {tag.right() + 3, y}, Ink::I);
  const std::string text = pen.words("race.goes_back");
  const TextStyle style{15, Ink::I};
  if (!pen.text_if_free({from, y}, {from + 6, 0, band.right() - from - 6, 0}, text, style)) {
    pen.text_if_free({tag.x, y}, {band.x, 0, tag.x - band.x - 6, 0}, text, style);
  }
}

}  // namespace

Ink curve_ink(const Lane& lane) {
  if (lane.run.options.algorithm == Algorithm::BruteForce) return Ink::Text;
  return lane.run.options.algorithm == Algorithm::Next ? Ink::FirstCurve : Ink::SecondCurve;
}

void draw_lane(Pen& pen, Rect rect, const Lane& lane, const View& view, bool is_chosen) {
  const Run& run = lane.run;
  const State now = lane.at(view.step);
  const State from = view.motion < 1 ? lane.at(view.glides_from) : now;
  const bool over = lane.is_over(view.step);

  const double cell_height = std::min(44.0, (rect.height - 68) / 2);
  rect = rect.inset(0, (rect.height - 60 - 2 * cell_height) / 2);
  Rect names = rect.take_left(kLaneNameWidth);
  names.take_right(18);
  const Columns fitted =
      Columns::fitted(rect, std::max(run.text.size(), run.pattern.size()), 66, view.cell_zoom());
  const auto first_at = [&](const State& state) {
    return fitted.following(focus_of(state, run.pattern, fitted), view.pan).first;
  };
  Columns columns = fitted;
  columns.first = view.glide(first_at(from), first_at(now));
  if (is_chosen) pen.scene.columns = columns;

  const Rect i_band = rect.take_top(28, 1);
  const Rect text_row = rect.take_top(cell_height, 8);
  const Rect pattern_row = rect.take_top(cell_height, 3);
  const Rect reads_row = rect.take_top(20);
  pen.fit(names.take_top(26), Align::Left, lane_name(lane, pen.words), {18, curve_ink(lane)});
  pen.fit(names.take_top(34), Align::Left, std::to_string(now.counts.comparisons),
          {28, Ink::Text, Font::MonoBold});
  pen.fit(names.take_top(18), Align::Left,
          pen.words(over ? "race.done" : "count.comparisons", {{"n", now.counts.comparisons}}),
          {14, Ink::Muted});
  pen.fit(names.take_bottom(20), Align::Right, pen.words("race.reads"), {14, Ink::Muted});

  const bool matched = over && now.j == run.pattern.size();
  const bool compares = now.kind() == Kind::Compare;
  draw_symbols(
      pen, columns, text_row, run.text, 0,
      [&](int k) { return look_in_lane(now, matched, k - now.shift()); }, compares ? now.i : -1);
  draw_symbols(
      pen, columns, pattern_row, run.pattern, view.glide(from.shift(), now.shift()),
      [&](int k) { return look_in_lane(now, matched, k); }, compares ? now.j : -1);
  draw_reads(pen, columns, reads_row, run, now);
  draw_matches(pen, columns, text_row, run, now);
  if (over) return;
  const bool may_go_back = run.options.algorithm == Algorithm::BruteForce && view.step > 0;
  const int earlier = may_go_back ? lane.at(view.step - 1).i : now.i;
  draw_i(pen, columns, i_band, view.glide(from.i, now.i), now.i + run.options.base,
         earlier > now.i ? earlier : -1);
}

}  // namespace kmpviz
