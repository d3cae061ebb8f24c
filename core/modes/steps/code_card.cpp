#include "core/modes/steps/code_card.hpp"

#include <algorithm>

#include <climits>
#include <string>
#include <vector>
#include "core/listing/colouring.hpp"
#include "core/listing/listing.hpp"
#include "core/model/titles.hpp"
#include "core/modes/steps/code_wrapping.hpp"
#include "core/picture/picture.hpp"
#include "core/scene/cells.hpp"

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
  if (now.compares()) return {Ink::UnequalTint, Ink::Unequal};
  if (now.kind() == Kind::Write) return {Ink::BorderTint, Ink::Border};
  const bool moves_i = now.i != moment.before.i;
  const bool moves_j = now.j != moment.before.j;
  if (now.kind() == Kind::Start || moves_i == moves_j) return {Ink::Well, Ink::Muted};
  return moves_i ? Highlight{Ink::ITint, Ink::I} : Highlight{Ink::JTint, Ink::J};
}

constexpr double kCodeNumberWidth = 34;
constexpr double kTallestCodeRow = 28;
// The shares of a row's height that its text takes: usually, and where it would be too small.
constexpr double kCodeTextShare = 0.78;
constexpr double kCrowdedTextShare = 0.92;

struct CodeLayout {
  std::vector<std::vector<std::string>> lines;  // each as its rows
  double row_height = 0;
  double size = 0;
};

using CodeLines = std::span<const Listing::Line>;

CodeLayout lay_out_code(CodeLines listing, int columns, Size room, double column_at_size_one) {
  CodeLayout layout;
  int rows = 0;
  int widest = 1;
  for (const Listing::Line& line : listing) {
    for (const std::string& row : layout.lines.emplace_back(wrap_code(line.code, columns))) {
      rows++;
      widest = std::max(widest, columns_of_code(row));
    }
  }
  layout.row_height = std::min(kTallestCodeRow, room.height / rows);
  const double by_height = confine(text_size::kSmall, layout.row_height * kCodeTextShare,
                                   layout.row_height * kCrowdedTextShare);
  layout.size = std::min({text_size::kBody, by_height, room.width / (widest * column_at_size_one)});
  return layout;
}

// A whole line reads best, so lines are wrapped only where they would be too small to read.
CodeLayout best_code_layout(const Pen& pen, CodeLines listing, Size room) {
  const double least = std::max(text_size::kTiny, pen.least_size);
  const double column = pen.width("0", {1, Ink::Text, Font::Mono});
  CodeLayout whole = lay_out_code(listing, INT_MAX, room, column);
  if (whole.size >= least) return whole;
  CodeLayout wrapped =
      lay_out_code(listing, static_cast<int>(room.width / (least * column)), room, column);
  return wrapped.size > whole.size ? wrapped : whole;
}

void draw_listing_note(Pen& pen, Rect& rest, const std::string& key) {
  const TextStyle style{std::max(text_size::kTiny, pen.least_size), Ink::Muted};
  const std::string note = pen.words(key);
  const auto rows =
      static_cast<double>(pen.wrap(note, rest.width - 2 * space::kMedium, style).size());
  const Rect place =
      rest.take_bottom(rows * style.size * kLineSpacing + space::kHair, space::kTight);
  pen.paragraph(place.inset(space::kMedium, 0), note, style);
}

void draw_listing(Pen& pen, Rect rect, const Moment& moment, CodeLanguage language) {
  const Listing listing(moment.run, moment.now.phase, language);
  if (!listing.note().empty()) draw_listing_note(pen, rect, listing.note());
  const int current = listing.line_of(moment.now);
  const Span part = listing.part_with(current);
  const CodeLayout layout =
      best_code_layout(pen, CodeLines(listing.lines()).subspan(part.begin, part.size()),
                       {rect.width - kCodeNumberWidth - space::kTight, rect.height});
  int number = part.begin;
  for (const std::vector<std::string>& rows : layout.lines) {
    const Rect line = rect.take_top(layout.row_height * static_cast<double>(rows.size()));
    if (++number == current) {
      const auto [tint, bar] = highlight_of(moment);
      pen.box(line, tint, Ink::None, corner::kSmall);
      pen.box({line.x, line.y, space::kTight, line.height}, bar, Ink::None, space::kHair);
    }
    Point start{line.x + kCodeNumberWidth, line.y + layout.row_height / 2};
    pen.text({start.x - space::kMedium, start.y}, Align::Right, std::to_string(number),
             {std::min(text_size::kTiny, layout.size), Ink::Muted, Font::Mono});
    for (const std::string& row : rows) {
      pen.spans(start, colour_code(row, language), {layout.size, Ink::Text, Font::Mono});
      start.y += layout.row_height;
    }
  }
}

void draw_counters(Pen& pen, Rect rect, const Moment& moment) {
  const Counts& totals = moment.run.trace.totals(moment.now.phase);
  const auto counters = picture_of(moment.run).counters(moment);
  pen.rule(rect.take_top(stroke::kHair, space::kSmall));
  const double width = rect.width / static_cast<double>(counters.size());
  // One size for the whole phase, which leaves a clear gap between the longest numbers.
  TextStyle style{text_size::kCounter, Ink::Text, Font::MonoBold};
  style.size *= std::min(
      1.0,
      (width - space::kMargin) /
          pen.width(std::to_string(std::max({totals.comparisons, totals.writes, totals.jumps})),
                    style));
  for (const auto& [key, value] : counters) {
    Rect column = rect.take_left(width).inset(space::kHair, 0);
    pen.fit(column.take_top(row_height::kTable), Align::Centre, std::to_string(value), style);
    pen.fit(column, Align::Centre, pen.words(key, {{"n", value}}), kFootnoteStyle);
  }
}

}  // namespace

double code_card_width(const Run& run, const Frame& frame) {
  // The width is asked for before there is a pen to measure with. This is the monospaced font's.
  constexpr double kColumnAtSizeOne = 0.6;
  int columns = 0;
  for (const Phase phase : kPhaseNames.values()) {
    if (run.trace.begin(phase) == run.trace.end(phase)) continue;
    const Listing listing(run, phase, frame.code);
    for (const Listing::Line& line : listing.lines())
      columns = std::max(columns, columns_of_code(line.code));
  }
  return 2 * space::kSmall + kCodeNumberWidth + space::kTight +
         columns * kColumnAtSizeOne * text_size::kSmall;
}

void draw_code_card(Pen& pen, const Rect& rect, const Rect& corner, const Moment& moment,
                    const Frame& frame) {
  constexpr double kCountersHeight = 60;
  Rect rest = rect.inset(space::kSmall, corner.y - rect.y);
  const double left = rest.x + space::kMedium;
  pen.fit({left, corner.y, corner.x - space::kMedium - left, corner.height}, Align::Left,
          pen.words(phase_title_key(moment.now.phase, moment.run)), kHeadingStyle);
  rest.take_top(corner.height, space::kSmall);
  draw_counters(pen, rest.take_bottom(kCountersHeight, space::kSmall).inset(space::kSmall, 0),
                moment);
  draw_listing(pen, rest, moment, frame.code.value_or(book_named(moment.run.options.book).listing));
}

}  // namespace kmpviz
