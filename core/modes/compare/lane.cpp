#include <fmt/format.h>
#include <algorithm>
#include <array>

#include "core/modes/compare/parts.hpp"
#include "core/modes/compare/race_narration.hpp"
#include "core/picture/passes_figure.hpp"
#include "core/picture/stage.hpp"

namespace kmpviz {
namespace {

constexpr double kLaneNameWidth = 118;
constexpr double kWidestLaneName = 136;
constexpr double kWidestLaneCell = 80;
constexpr double kLanePointer = 28;
constexpr double kReadsHeight = 20;

int columns_in(const Run& run) { return std::max(run.text.size(), run.pattern.size()); }

// Under each text cell, how often it has been read. Twice stands out, and more does more.
void draw_reads(Pen& pen, const Columns& columns, const Rect& row, const Run& run,
                const State& now) {
  const Span shown{columns.begin(), columns.end(run.text.size())};
  if (shown.size() <= 0) return;
  const std::vector<int> reads = read_counts(run.trace, now, shown);
  for (int k = shown.begin; k < shown.end; k++) {
    const int count = reads[k - shown.begin];
    if (count == 0) continue;
    const Rect cell = columns.cell(k, row);
    const bool often = count > 2;
    pen.box(cell, often ? Ink::Muted : Ink::Well, count == 2 ? Ink::Muted : Ink::None,
            corner::kSmall, stroke::kNormal);
    draw_squeezed(pen, cell, std::to_string(count),
                  {text_size::kNote, often ? Ink::Card : Ink::Text, Font::Mono});
  }
}

// From the latest back, so that a long text with no match in view costs little.
void draw_matches(Pen& pen, const Columns& columns, const Rect& row, const Run& run,
                  const State& now) {
  // A match is recorded a few steps after the comparison that settles it.
  const bool settles = now.compares() && now.matched.size() == run.pattern.size();
  const int end = columns.end(columns.count);
  const int found = now.counts.matches + (settles ? 1 : 0);
  int number =
      now.shift < end ? found : std::min(found, counts_before_shift(run.trace, end).matches);
  for (; number > 0; number--) {
    const int position = match_position(run.trace, number);
    if (position < columns.begin()) break;
    if (columns.shows(position))
      pen.diamond({columns.x(position) + space::kMedium, row.bottom() + space::kTight},
                  mark_size::kNormal, Ink::Equal);
  }
}

void draw_i(Pen& pen, const Columns& columns, const Rect& band, double column,
            const Lane::Place& place, int base) {
  constexpr double kShortestArrow = 22;
  const double x = columns.centre(column);
  if (x < columns.left || x > columns.right()) return;
  const Rect tag =
      draw_pointer(pen, band, x, Pointing::Down,
                   fmt::format("{} = {}", pen.words.notation().i, place.now.i + base), Ink::I);
  if (!place.i_came_back_from) return;
  const double y = tag.centre().y;
  const double from =
      std::min(std::max(columns.centre(*place.i_came_back_from), tag.right() + kShortestArrow),
               band.right());
  pen.arrow({from, y}, {tag.right() + stroke::kBold, y}, Ink::I);
  pen.text_where_free({{{from, y}, from + space::kSmall, band.right()},
                       {{tag.x, y}, band.x, tag.x - space::kSmall}},
                      pen.words("race.goes_back"), {text_size::kNote, Ink::I});
}

void draw_lane_line(Pen& pen, Rect rect, const Lane& lane, const Lane::Place& place, Ink ink) {
  const int count = place.now.counts.comparisons;
  const std::string counted =
      pen.words(place.is_over ? "race.count.done" : "race.count", {{"n", count}});
  rect.take_right(pen.fit(rect, Align::Right, counted, {text_size::kLabel}).width);
  pen.fit(rect, Align::Left, lane_name(lane, pen.words), {text_size::kLabel, ink});
}

void draw_lane_name(Pen& pen, Rect rect, const Lane& lane, const Lane::Place& place, Ink ink) {
  const int count = place.now.counts.comparisons;
  pen.fit(rect.take_top(row_height::kCompact), Align::Left, lane_name(lane, pen.words),
          {text_size::kTitle, ink});
  pen.fit(rect.take_top(row_height::kPointer), Align::Left, std::to_string(count),
          {text_size::kCounter, Ink::Text, Font::MonoBold});
  pen.fit(rect.take_top(kReadsHeight), Align::Left,
          pen.words(place.is_over ? "race.done" : "count.comparisons", {{"n", count}}),
          kFootnoteStyle);
  pen.fit(rect.take_bottom(kReadsHeight), Align::Right, pen.words("race.reads"), kFootnoteStyle);
}

// Draws the lane's name and count as large as the cells leave room for, and returns the room of
// the cells. Together they stand in the middle of `rect`.
Rect draw_name_beside(Pen& pen, Rect rect, const Lane& lane, const Lane::Place& place, Ink ink) {
  constexpr double kNameHeight = row_height::kCompact + row_height::kPointer + 2 * kReadsHeight;
  constexpr double kLargest = 1.6;
  constexpr double kLeastShare = 0.15;  // of the lane's width
  const auto cells_at = [&](double pitch) {
    return columns_in(lane.run) * (pitch + room_for_word(lane.run.widest()));
  };
  const double room =
      std::max(rect.width * kLeastShare, rect.width - cells_at(row_height::kSymbols));
  const double scale =
      std::clamp(std::min(room / kLaneNameWidth, rect.height / kNameHeight), 1.0, kLargest);
  const double width = confine(room, kLaneNameWidth, scale * kWidestLaneName);
  rect = rect.inset(std::max(0.0, rect.width - width - cells_at(kWidestLaneCell)) / 2, 0);
  pen.scaled(rect.take_left(width - space::kWide, space::kWide), scale,
             [&](Pen& inner, const Rect& area) { draw_lane_name(inner, area, lane, place, ink); });
  return rect;
}

}  // namespace

Ink lane_ink(int lane) {
  constexpr std::array kInks{Ink::Text, Ink::FirstCurve, Ink::SecondCurve, Ink::ThirdCurve};
  return kInks.at(lane % kInks.size());
}

void draw_lane(Pen& pen, Rect rect, const Race& race, int number, const Frame& frame) {
  constexpr double kTallestCell = row_height::kSymbols;
  constexpr double kAroundCells =
      kLanePointer + stroke::kHair + space::kMedium + stroke::kBold + kReadsHeight;
  const Lane& lane = race.lanes.at(number);
  const Run& run = lane.run;
  const Lane::Place place = lane.place_at(frame.step);
  const State& now = place.now;
  const State from = frame.motion < 1 ? lane.at(frame.glides_from) : now;
  if (frame.narrow) draw_lane_line(pen, rect.take_top(kReadsHeight), lane, place, lane_ink(number));
  const double cell_height =
      std::min(kTallestCell, (rect.height - kAroundCells - space::kMedium) / 2);
  rect = rect.middle(kAroundCells + 2 * cell_height);
  if (!frame.narrow) rect = draw_name_beside(pen, rect, lane, place, lane_ink(number));

  const Columns fitted =
      Columns::fitted(rect, columns_in(run), kWidestLaneCell, frame.cell_zoom(), run.widest());
  const auto first_at = [&](const State& state) {
    return fitted.following(focus_of(state, run.pattern, fitted), frame.pan).first;
  };
  Columns columns = fitted;
  columns.first = frame.glide(first_at(from), first_at(now));
  if (number == race.chosen) pen.scene.columns = columns;

  const Rect i_band = rect.take_top(kLanePointer, stroke::kHair);
  const Rect text_row = rect.take_top(cell_height, space::kMedium);
  const Rect pattern_row = rect.take_top(cell_height, stroke::kBold);
  const auto look_of = [&](int k) {
    return now.is(kEndFound) && now.matched.contains(k) ? Look::Equal : look_at(now, k);
  };
  const bool compares = now.compares();
  draw_symbols(
      pen, columns, text_row, run.text, 0, [&](int k) { return look_of(k - now.shift); },
      compares ? now.i : -1);
  draw_symbols(pen, columns, pattern_row, run.pattern, frame.glide(from.shift, now.shift), look_of,
               compares ? now.under_i() : -1);
  draw_reads(pen, columns, rect.take_top(kReadsHeight), run, now);
  draw_matches(pen, columns, text_row, run, now);
  if (!place.is_over)
    draw_i(pen, columns, i_band, frame.glide(from.i, now.i), place, run.options.base);
}

}  // namespace kmpviz
