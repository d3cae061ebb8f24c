#include "core/modes/steps/code_card.hpp"

#include <algorithm>

#include "core/scene/cells.hpp"
#include "core/stage/titles.hpp"

namespace kmpviz {
namespace {

struct Highlight {
  Ink tint;
  Ink bar;
};

// The highlight has the colour of what the line does.
Highlight highlight_of(const Moment& moment) {
  const State& now = moment.now;
  if (now.site->equal || now.kind() == Kind::Match) return {Ink::EqualTint, Ink::Equal};
  if (now.kind() == Kind::Compare) return {Ink::UnequalTint, Ink::Unequal};
  if (now.kind() == Kind::Write) return {Ink::BorderTint, Ink::Border};
  const bool moves_i = now.i != moment.before.i;
  const bool moves_j = now.j != moment.before.j;
  if (now.kind() == Kind::Start || moves_i == moves_j) return {Ink::Well, Ink::Muted};
  return moves_i ? Highlight{Ink::ITint, Ink::I} : Highlight{Ink::JTint, Ink::J};
}

void draw_listing(Pen& pen, Rect rect, const Moment& moment, CodeLanguage language) {
  constexpr double kNumberWidth = 34;
  constexpr double kTallestLine = 28;
  constexpr double kTextShare = 0.78;
  const Listing listing(moment.run, moment.now.phase, language);
  const int current = listing.line_of(moment.now);
  const int count = static_cast<int>(listing.lines().size());
  const double height = std::min(kTallestLine, rect.height / count);
  TextStyle style{std::min(text_size::kBody, height * kTextShare), Ink::Text, Font::Mono};
  for (const Listing::Line& line : listing.lines()) {
    style.size *=
        std::min(1.0, (rect.width - kNumberWidth - space::kTight) / pen.width(line.code, style));
  }
  for (int number = 1; number <= count; number++) {
    const Rect row = rect.take_top(height);
    if (number == current) {
      const auto [tint, bar] = highlight_of(moment);
      pen.box(row, tint, Ink::None, corner::kSmall);
      pen.box({row.x, row.y, space::kTight, row.height}, bar, Ink::None, space::kHair);
    }
    const Point start{row.x + kNumberWidth, row.centre().y};
    pen.text({start.x - space::kMedium, start.y}, Align::Right, std::to_string(number),
             {std::min(text_size::kTiny, style.size), Ink::Muted, Font::Mono});
    pen.text(start, Align::Left, listing.lines()[number - 1].code, style);
  }
}

void draw_counters(Pen& pen, Rect rect, const Moment& moment) {
  const Counts& counts = moment.now.counts;
  const Counts& totals = moment.run.trace.totals(moment.now.phase);
  std::vector<std::pair<const char*, int>> counters;
  if (!moment.in_table() || totals.comparisons > 0)
    counters.emplace_back("count.comparisons", counts.comparisons);
  if (!moment.in_table()) counters.emplace_back("count.passes", counts.passes);
  if (moment.in_table() ? totals.comparisons > 0 : moment.run.has_table())
    counters.emplace_back("count.jumps", counts.jumps);
  counters.emplace_back(moment.in_table() ? "count.entries" : "count.matches",
                        moment.in_table() ? counts.writes : counts.matches);

  pen.rule(rect.take_top(stroke::kHair, space::kSmall));
  const double width = rect.width / static_cast<double>(counters.size());
  // One size for the whole phase, which leaves a clear gap between the longest numbers.
  TextStyle style{text_size::kCounter, Ink::Text, Font::MonoBold};
  style.size *= std::min(
      1.0, (width - space::kMargin) /
               pen.width(std::to_string(std::max(totals.comparisons, totals.writes)), style));
  for (const auto& [key, value] : counters) {
    Rect column = rect.take_left(width).inset(space::kHair, 0);
    pen.fit(column.take_top(row_height::kTable), Align::Centre, std::to_string(value), style);
    pen.fit(column, Align::Centre, pen.words(key, {{"n", value}}), kFootnoteStyle);
  }
}

}  // namespace

void draw_code_card(Pen& pen, const Rect& rect, const Rect& corner, const Moment& moment,
                    const View& view) {
  constexpr double kCountersHeight = 60;
  Rect rest = rect.inset(space::kSmall, corner.y - rect.y);
  const double left = rest.x + space::kMedium;
  pen.fit({left, corner.y, corner.x - space::kMedium - left, corner.height}, Align::Left,
          pen.words(phase_title_key(moment.now.phase, moment.run)), kHeadingStyle);
  rest.take_top(corner.height, space::kSmall);
  draw_counters(pen, rest.take_bottom(kCountersHeight, space::kSmall).inset(space::kSmall, 0),
                moment);
  draw_listing(pen, rest, moment, view.code);
}

}  // namespace kmpviz
