// The alignments that a jump skips, each with the symbol that rules it out.
#include <algorithm>
#include "core/model/ruled_out.hpp"
#include "core/picture/stage.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

double sign_width(const Pen& pen) { return pen.is_cramped() ? 17 : 24; }

struct SlideVerdict {
  std::string text;
  Ink ink;  // Equal for a tick, and otherwise a cross
};

TextStyle verdict_style(const Pen& pen, const Rect& row, Ink ink) {
  constexpr double kHeightShare = 0.75;
  if (pen.is_cramped()) return {pen.least_size, ink, Font::Mono};
  return {std::min(text_size::kBody, row.height * kHeightShare), ink, Font::Mono};
}

double verdict_width(const Pen& pen, const Rect& row, const SlideVerdict& verdict) {
  return sign_width(pen) + pen.width(verdict.text, verdict_style(pen, row, verdict.ink));
}

void draw_slide_verdict(Pen& pen, double left, const Rect& row, const SlideVerdict& verdict) {
  constexpr double kReach = 5;
  const Point at{left + kReach + space::kHair, row.centre().y};
  if (verdict.ink == Ink::Equal) {
    pen.line({{at.x - kReach - 1, at.y},
              {at.x - 1, at.y + kReach},
              {at.x + kReach + 1, at.y - kReach - 1}},
             verdict.ink, stroke::kBold);
  } else {
    for (const double rise : {-kReach, kReach})
      pen.line({{at.x - kReach, at.y - rise}, {at.x + kReach, at.y + rise}}, verdict.ink,
               stroke::kBold);
  }
  pen.text({left + sign_width(pen), at.y}, Align::Left, verdict.text,
           verdict_style(pen, row, verdict.ink));
}

// Longer parts could look alike once their middle is left out.
constexpr int kMostSpelt = 8;

// The start of the pattern against the end of what was read, or just the two symbols that clash.
SlideVerdict clash_of(const Moment& jump, const RuledOut& skipped) {
  const int shift = jump.before.shift + skipped.slide;
  Span part{shift, std::max(jump.before.shift + jump.before.matched.end, skipped.position + 1)};
  if (part.size() > kMostSpelt) part = {skipped.position, skipped.position + 1};
  return {excerpt(jump.run.pattern, part.begin - shift, part.end - shift) + " ≠ " +
              excerpt(jump.run.text, part.begin, part.end),
          Ink::Unequal};
}

// Its cells up to column `end`.
void draw_skipped_row(const Stage& stage, const Rect& row, const RuledOut& skipped, int end) {
  const Columns& columns = stage.columns;
  const Text& pattern = stage.moment.run.pattern;
  const int shift = stage.moment.before.shift + skipped.slide;
  const int unread =
      std::max(stage.moment.before.shift + stage.moment.before.matched.end, skipped.position + 1);
  const int size = std::min(pattern.size(), end - shift);
  stage.heading(row, stage.pen.words("stage.slide", {{"slide", skipped.slide}}), kNoteStyle);
  for (int k = columns.begin(shift); k < columns.end(size, shift); k = columns.after(k, shift)) {
    const Look resting = shift + k < unread ? Look::Plain : Look::Blank;
    draw_imagined_cell(stage.pen, columns.cell(shift + k, row), {pattern, k},
                       shift + k == skipped.position ? Look::Unequal : resting);
  }
  draw_continuations(stage.pen, columns, row, size, shift);
}

// Beside the pattern's new place, or else over the arrow that leads there.
void draw_fit(const Stage& stage, double wanted_left) {
  const Moment& jump = stage.moment;
  const Columns& columns = stage.columns;
  const std::string kept = excerpt(jump.run.pattern, 0, jump.now.carried, kMostSpelt);
  const SlideVerdict verdict{kept + " = " + kept, Ink::Equal};
  Rect row = stage.rows.pattern;
  const double width = verdict_width(stage.pen, row, verdict);
  const double left =
      std::max(wanted_left, columns.x(jump.now.shift + jump.run.pattern.size()) + space::kWide);
  const double arrow_end = columns.clamped_x(jump.now.shift) - space::kMargin;
  if (left + width <= row.right()) {
    draw_slide_verdict(stage.pen, left, row, verdict);
  } else if (arrow_end - width >= columns.left) {
    draw_slide_verdict(stage.pen, arrow_end - width, row.take_top(row.height / 2), verdict);
  }
}

}  // namespace

void draw_skipped_rows(const Stage& stage) {
  Pen& pen = stage.pen;
  const Moment& jump = stage.moment;
  const Columns& columns = stage.columns;
  Rect rest = stage.rows.between;
  const std::vector<RuledOut> shown = ruled_out(jump, stage.rows.ruled_out);
  const int count = static_cast<int>(shown.size());
  if (const int more = jump.slide() - 1 - count; more > 0) {
    Rect line = rest.take_bottom(kCountLineHeight);
    line.take_left(columns.left - line.x + space::kHair);
    pen.fit(line, Align::Left,
            pen.words("stage.more_skipped",
                      {{"more", more}, {"from", count + 1}, {"to", count + more}}),
            {text_size::kNote, Ink::Unequal});
  }
  const double height = rest.height / count;
  const double gap = pen.is_cramped() ? space::kHair : space::kWide;
  double widest = 0;
  for (const RuledOut& skipped : shown)
    widest = std::max(widest, verdict_width(pen, {0, 0, 0, height}, clash_of(jump, skipped)));

  // The cells over unread text play no part, so they give way to the verdicts.
  const auto leaves_room = [&](int end) { return columns.x(end) + gap + widest <= rest.right(); };
  int end = jump.now.shift + jump.run.pattern.size();
  if (!leaves_room(end)) end = read_before(jump).end;
  const double left = columns.x(end) + gap;
  for (const RuledOut& skipped : shown) {
    const Rect row = rest.take_top(height);
    draw_skipped_row(stage, row.inset(0, space::kHair), skipped, end);
    const double in_front = columns.x(jump.before.shift + skipped.slide) - space::kWide - widest;
    if (leaves_room(end) || in_front >= columns.left)
      draw_slide_verdict(pen, leaves_room(end) ? left : in_front, row, clash_of(jump, skipped));
  }
  if (jump.now.carried > 0) draw_fit(stage, left);
}

}  // namespace kmpviz
