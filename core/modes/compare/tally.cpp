#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cmath>

#include "core/model/algorithm.hpp"
#include "core/modes/compare/parts.hpp"
#include "core/modes/compare/race_narration.hpp"

namespace kmpviz {
namespace {

constexpr TextStyle kAxisStyle{text_size::kTiny, Ink::Muted};

// Text positions from `from` run along it, and comparisons up it.
struct Chart {
  Rect rect;
  int from;
  int span;
  int most;

  Point at(double position, double comparisons) const {
    return {rect.x + rect.width * (position - from) / span,
            rect.bottom() - rect.height * comparisons / most};
  }
};

Chart draw_axes(Pen& pen, Rect rect, const Race& race, int bound) {
  constexpr double kEndLabelShare = 0.25;
  const Options& options = race.problem.options;
  const int span = race.problem.text.size() - options.from;
  const int most = std::max({1, bound * span, race.last_tick() - 1});
  Rect foot = rect.take_bottom(row_height::kIndex);
  const Rect scale = rect.take_left(pen.width(grouped(most), kAxisStyle), space::kSmall);
  foot.take_left(scale.width, space::kSmall);
  pen.line({{rect.x, rect.y}, {rect.x, rect.bottom()}, {rect.right(), rect.bottom()}}, Ink::Edge,
           stroke::kThin);
  pen.text({scale.right(), rect.y}, Align::Right, grouped(most), kAxisStyle);
  pen.text({scale.right(), rect.bottom() - space::kTight}, Align::Right, "0", kAxisStyle);
  const double end_label = foot.width * kEndLabelShare;
  pen.fit(foot.take_left(end_label), Align::Left, grouped(options.from + options.base), kAxisStyle);
  pen.fit(foot.take_right(end_label), Align::Right, grouped(options.from + span + options.base),
          kAxisStyle);
  pen.fit(foot, Align::Centre, pen.words("race.position"), kAxisStyle);
  return {rect, options.from, span, most};
}

void draw_bound(Pen& pen, const Chart& chart, int bound) {
  const Point end = chart.at(chart.from + chart.span, bound * chart.span);
  pen.dashes(chart.at(chart.from, 0), end, Ink::Muted, stroke::kHair);
  // Above the line's end, or beside it where that is the top of the chart.
  const double y = std::max(chart.rect.y - space::kHair, end.y - text_size::kTiny);
  const double right = end.x - (y < chart.rect.y ? 2 * space::kWide : 0);
  pen.text_where_free({{{right, y}, chart.rect.x, right}},
                      fmt::format("{}n = {}", bound, grouped(std::int64_t{bound} * chart.span)),
                      kAxisStyle);
}

void draw_curves(Pen& pen, const Chart& chart, const Race& race, int tick) {
  // Curves often coincide, so each is thinner than the one under it.
  constexpr double kThickest = 6.3;
  constexpr double kThinnest = 1.9;
  constexpr double kKeyLine = 17;
  // No curve comes near the top left corner.
  Rect key = chart.rect.inset(space::kMedium, space::kMedium);
  const int count = static_cast<int>(race.lanes.size());
  for (int number = 0; number < count; number++) {
    const Lane& lane = race.lanes[number];
    const Ink ink = lane_ink(number);
    const double thickness = std::lerp(kThickest, kThinnest, number / (count - 1.0));
    std::vector<Point> whole;
    std::vector<Point> so_far;
    for (const auto [position, comparisons] : lane.curve) {
      whole.push_back(chart.at(position, comparisons));
      if (comparisons <= tick) so_far.push_back(whole.back());
    }
    Rect entry = key.take_top(kKeyLine);
    const Rect sample = entry.take_left(kKeyLine, space::kSmall);
    const double y = entry.centre().y;
    pen.line({{sample.x, y}, {sample.right(), y}}, ink, thickness);
    pen.text_where_free({{{entry.x, y}, entry.x, entry.right()}}, lane_name(lane, pen.words),
                        {text_size::kTiny, ink});
    pen.line(std::move(whole), ink, stroke::kHair);
    pen.disc(so_far.back(), thickness + stroke::kThin, ink);
    if (so_far.size() > 1) pen.line(std::move(so_far), ink, thickness);
  }
}

void draw_chart(Pen& pen, const Rect& rect, const Race& race, int tick) {
  int bound = 0;
  for (const Lane& lane : race.lanes)
    bound = std::max(bound, lane.run.algorithm->traits.comparisons_a_symbol);
  const Chart chart = draw_axes(pen, rect, race, bound);
  if (bound > 0) draw_bound(pen, chart, bound);
  draw_curves(pen, chart, race, tick);
}

constexpr double kTotalsRow = 29;

void draw_totals(Pen& pen, Rect rect, const Race& race) {
  constexpr double kNameShare = 0.34;
  constexpr double kNumberShare = 0.18;
  using Numbers = std::array<std::string, 3>;
  const auto row = [&](const std::string& name, Ink ink, const Numbers& texts,
                       const TextStyle& style) {
    Rect rest = rect.take_top(kTotalsRow);
    pen.fit(rest.take_left(rest.width * kNameShare), Align::Left, name, {text_size::kLabel, ink});
    const double width = rest.width / static_cast<double>(texts.size());
    for (const std::string& text : texts)
      pen.fit(rest.take_left(width).inset(space::kTight, 0), Align::Right, text, style);
  };
  pen.rule(rect.take_top(stroke::kHair, space::kTight));
  pen.fit(rect.take_top(row_height::kIndex), Align::Left, pen.words("race.whole_run"), kNoteStyle);
  row("", Ink::Muted, {pen.words("race.search"), pen.words("race.table"), pen.words("race.sum")},
      kNoteStyle);
  // One size for all numbers, which leaves a clear gap between the longest.
  TextStyle style{text_size::kTitle, Ink::Text, Font::MonoBold};
  style.size *=
      std::min(1.0, rect.width * kNumberShare / pen.width(std::to_string(race.last_tick()), style));
  for (int number = 0; number < std::ssize(race.lanes); number++) {
    const Lane& lane = race.lanes[number];
    const int search = lane.totals().comparisons;
    const int building = lane.run.trace.totals(Phase::Table).comparisons;
    row(lane_name(lane, pen.words), lane_ink(number),
        {std::to_string(search), std::to_string(building), std::to_string(search + building)},
        style);
  }
}

}  // namespace

void draw_tally(Pen& pen, Rect rect, const Rect& corner, const Race& race, int tick) {
  const double rows = static_cast<double>(race.lanes.size()) + 1;
  draw_totals(pen, rect.take_bottom(rows * kTotalsRow + row_height::kLine, space::kMedium), race);
  if (race.problem.text.size() == race.problem.options.from) return;
  Rect title = rect.take_top(corner.height + space::kMedium, space::kWide);
  pen.paragraph(title.take_left(corner.x - space::kMedium - title.x), pen.words("race.chart"),
                kFootnoteStyle, Standing::Middle);
  draw_chart(pen, rect, race, tick);
}

}  // namespace kmpviz
