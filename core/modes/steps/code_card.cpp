#include <utility>
#include <vector>

#include "core/stage/narration.hpp"
#include "core/stage/stage.hpp"

namespace kmpviz {
namespace {

// The highlight has the colour of what the line does.
std::pair<Ink, Ink> highlight_of(const State& state) {
  if (is_equal(state.event) || state.kind() == Kind::Match) return {Ink::EqualTint, Ink::Equal};
  if (state.kind() == Kind::Compare) return {Ink::UnequalTint, Ink::Unequal};
  if (state.kind() == Kind::Write) return {Ink::BorderTint, Ink::Border};
  if (state.event == Event::Jump || state.event == Event::AdvanceJ) return {Ink::JTint, Ink::J};
  return state.event == Event::AdvanceI ? std::pair(Ink::ITint, Ink::I)
                                        : std::pair(Ink::Well, Ink::Muted);
}

void draw_listing(Pen& pen, Rect rect, const Moment& moment, CodeLanguage language) {
  constexpr double kNumberWidth = 34;
  const Listing listing(moment.run, moment.now.phase, language);
  const int current = listing.line_of(moment);
  const int count = static_cast<int>(listing.lines().size());
  const double height = std::min(28.0, rect.height / count);
  TextStyle style{std::min(17.0, height * 0.78), Ink::Text, Font::Mono};
  for (const Listing::Line& line : listing.lines()) {
    style.size *= std::min(1.0, (rect.width - kNumberWidth - 4) / pen.width(line.code, style));
  }
  for (int number = 1; number <= count; number++) {
    const Rect row = rect.take_top(height);
    if (number == current) {
      const auto [tint, ink] = highlight_of(moment.now);
      pen.box(row, tint, Ink::None, 5);
      pen.box({row.x, row.y, 4, row.height}, ink, Ink::None, 2);
    }
    pen.text({row.x + kNumberWidth - 9, row.centre().y}, Align::Right, std::to_string(number),
             {std::min(12.0, style.size), Ink::Muted, Font::Mono});
    pen.text({row.x + kNumberWidth, row.centre().y}, Align::Left, listing.lines()[number - 1].code,
             style);
  }
}

void draw_counters(Pen& pen, Rect rect, const Moment& moment) {
  const Counts& counts = moment.now.counts;
  const bool backs_up = moment.run.options.algorithm == Algorithm::BruteForce;
  std::vector<std::pair<const char*, int>> counters{{"count.comparisons", counts.comparisons}};
  if (!moment.in_table()) counters.emplace_back("count.passes", counts.passes);
  if (!backs_up) counters.emplace_back("count.jumps", counts.jumps);
  counters.emplace_back(moment.in_table() ? "count.entries" : "count.matches",
                        moment.in_table() ? counts.writes : counts.matches);
  pen.rule(rect.take_top(1, 6));
  const double width = rect.width / static_cast<double>(counters.size());
  const double digits =
      std::max(4.0, static_cast<double>(std::to_string(counts.comparisons).size()));
  for (const auto& [key, value] : counters) {
    Rect column = rect.take_left(width).inset(2, 0);
    pen.fit(column.take_top(32), Align::Centre, std::to_string(value),
            {std::min(27.0, (width - 18) / digits / 0.6), Ink::Text, Font::MonoBold});
    pen.fit(column, Align::Centre, pen.words(key, {{"n", value}}), {14, Ink::Muted});
  }
}

}  // namespace

void draw_code_card(Pen& pen, const Rect& rect, const Moment& moment, const View& view) {
  Rect rest = rect.inset(6, 9);
  Rect title = rest.take_top(30, 6).inset(10, 0);
  pen.fit(title.take_left(title.width * 0.52), Align::Left,
          pen.words(phase_title_key(moment.now.phase, moment.run.options)), kHeadingStyle);
  draw_counters(pen, rest.take_bottom(60, 6).inset(6, 0), moment);
  draw_listing(pen, rest, moment, view.code);
}

}  // namespace kmpviz
