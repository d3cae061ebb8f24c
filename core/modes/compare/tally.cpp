#include "core/modes/compare/compare_replay.hpp"
#include "core/modes/compare/race_narration.hpp"
#include "core/scene/cells.hpp"

namespace kmpviz {
namespace {

void draw_chart(Pen& pen, Rect rect, const Race& race, int tick) {
  const Options& options = race.problem.options;
  const int span = race.problem.text.size() - options.from;
  if (span == 0) return;
  const int most = std::max(2 * span, race.last_tick() - 1);
  const TextStyle small{13, Ink::Muted};
  // The window puts a button to the right of the title.
  Rect title = rect.take_top(38, 14);
  pen.paragraph(title.take_left(title.width - 124), pen.words("race.chart"), {14, Ink::Muted},
                Standing::Middle);
  Rect foot = rect.take_bottom(18, 4);
  const Rect scale = rect.take_left(pen.width(grouped(most), small), 6);
  foot.take_left(scale.width, 6);
  const auto point = [&](double position, double comparisons) {
    return Point{rect.x + rect.width * (position - options.from) / span,
                 rect.bottom() - rect.height * comparisons / most};
  };
  pen.line({{rect.x, rect.y}, {rect.x, rect.bottom()}, {rect.right(), rect.bottom()}}, Ink::Edge,
           1.5);
  pen.text({scale.right(), rect.y}, Align::Right, grouped(most), small);
  pen.text({scale.right(), rect.bottom() - 4}, Align::Right, "0", small);
  pen.fit(foot.take_left(foot.width / 4), Align::Left, grouped(options.from + options.base), small);
  pen.fit(foot.take_right(foot.width / 3), Align::Right,
          grouped(options.from + span + options.base), small);
  pen.fit(foot, Align::Centre, pen.words("race.position"), small);

  constexpr int kDashes = 24;
  for (int k = 0; k < kDashes; k++) {
    const auto on_bound = [&](double share) {
      return point(options.from + span * share, 2.0 * span * share);
    };
    pen.line({on_bound(static_cast<double>(k) / kDashes), on_bound((k + 0.55) / kDashes)},
             Ink::Muted, 1.2);
  }
  const double bound_y = std::max(rect.y - 2, point(0, 2.0 * span).y - 10);
  pen.text_if_free({rect.right(), bound_y},
                   {rect.x, 0, rect.width - (bound_y < rect.y ? 26 : 0), 0},
                   "2n = " + grouped(2LL * span), small);

  // Curves often coincide, so each is thinner than the one under it.
  double thickness = 8.5;
  // No curve comes near the top left corner.
  Rect key{rect.x + 10, rect.y + 10, rect.width * 0.5, 60};
  for (const Lane& lane : race.lanes) {
    std::vector<Point> whole;
    std::vector<Point> so_far;
    for (const auto [position, comparisons] : lane.curve) {
      whole.push_back(point(position, comparisons));
      if (comparisons <= tick) so_far.push_back(whole.back());
    }
    thickness -= 2.2;
    Rect entry = key.take_top(17);
    const Rect sample = entry.take_left(16, 6);
    pen.line({{sample.x, sample.centre().y}, {sample.right(), sample.centre().y}}, curve_ink(lane),
             thickness);
    pen.text_if_free({entry.x, entry.centre().y}, entry, lane_name(lane, pen.words),
                     {13, curve_ink(lane)});
    pen.line(std::move(whole), curve_ink(lane), 0.8);
    pen.disc(so_far.back(), thickness + 1.5, curve_ink(lane));
    if (so_far.size() > 1) pen.line(std::move(so_far), curve_ink(lane), thickness);
  }
}

}  // namespace

void draw_tally(Pen& pen, Rect rect, const Race& race, int tick) {
  constexpr double kRow = 29;
  Rect table = rect.take_bottom(4 * kRow + 24, 8);
  draw_chart(pen, rect, race, tick);

  pen.rule(table.take_top(1, 4));
  pen.fit(table.take_top(20), Align::Left, pen.words("race.whole_run"), kNoteStyle);
  const auto row = [&](const std::array<std::string, 4>& texts, Ink name_ink,
                       const TextStyle& style) {
    Rect rest = table.take_top(kRow);
    pen.fit(rest.take_left(rest.width * 0.3), Align::Left, texts[0], {16, name_ink});
    const double width = rest.width / 3;
    for (int k = 1; k <= 3; k++)
      pen.fit(rest.take_left(width).inset(4, 0), Align::Right, texts.at(k), style);
  };
  row({"", pen.words("race.search"), pen.words("race.table"), pen.words("race.sum")}, Ink::Muted,
      kNoteStyle);
  // One size for all numbers, which leaves a clear gap between the longest.
  TextStyle style{19, Ink::Text, Font::MonoBold};
  style.size *=
      std::min(1.0, table.width * 0.18 / pen.width(std::to_string(race.last_tick()), style));
  for (const Lane& lane : race.lanes) {
    const int search = lane.totals().comparisons;
    const int building = lane.run.trace.totals(Phase::Table).comparisons;
    row({lane_name(lane, pen.words), std::to_string(search), std::to_string(building),
         std::to_string(search + building)},
        curve_ink(lane), style);
  }
}

}  // namespace kmpviz
