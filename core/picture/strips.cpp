// A text too long for cells: the overview above the stage, and the rows when zoomed far out.
#include "core/picture/stage.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

constexpr double kOverviewBar = 10;
constexpr double kMatchBar = 32;

// Matches lie in the order of their finding, so those found so far end at one position.
int last_found(const Moment& moment) {
  const int found = moment.now.counts.matches;
  return found == 0 ? -1 : match_position(moment.run.trace, found);
}

// Matches that the run has yet to find are grey, and short.
bool shows_coming(const Stage& stage) { return !stage.frame.conceal && !stage.moment.in_table(); }

Rect span_of(const Columns& columns, const Rect& row, double begin, double end) {
  const double left = columns.clamped_x(begin);
  return {left, row.y, std::max(stroke::kNormal, columns.clamped_x(end) - left), row.height};
}

}  // namespace

void draw_overview(const Stage& stage, const Rect& rect, std::span<const int> matches) {
  Pen& pen = stage.pen;
  const Columns& seen = stage.columns;
  const Columns whole{seen.left, seen.width, seen.width / seen.count, 0, seen.count};
  const Rect row = rect.middle(kOverviewBar);
  stage.heading(rect, pen.words("stage.overview"), kNoteStyle);
  pen.box(span_of(whole, row, 0, whole.count), Ink::Well, Ink::None, corner::kSmall);
  pen.box(span_of(whole, row, 0, stage.i), Ink::ITint, Ink::None, corner::kSmall);
  const int found = last_found(stage.moment);
  for (const int position : matches) {
    const Rect mark = span_of(whole, row, position, position + 1);
    if (position <= found) {
      pen.box(mark, Ink::Equal);
    } else if (shows_coming(stage)) {
      pen.box(mark.inset(0, space::kHair), Ink::Muted);
    }
  }
  pen.box(
      span_of(whole, row, seen.first, seen.end(seen.count)).inset(-space::kHair, -stroke::kBold),
      Ink::None, Ink::Muted, corner::kSmall, stroke::kThin);
  pen.box(
      Rect{whole.centre(stage.i), row.y, 0, row.height}.inset(-stroke::kHair, -kOverviewBar / 2),
      Ink::I);
  pen.hotspot(span_of(whole, rect, 0, whole.count), Hotspot::Target::Overview, whole.count);
}

void draw_strips(const Stage& stage, const Rect& subject_row, const Rect& pattern_row) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  const int length = moment.run.pattern.size();
  pen.box(span_of(columns, subject_row, 0, moment.subject().size()), Ink::Well);
  if (stage.i > columns.first) pen.box(span_of(columns, subject_row, 0, stage.i), Ink::ITint);
  const int found = last_found(moment);
  for (const int position : spaced_matches(moment.run.trace, columns.begin(),
                                           columns.end(columns.count), kMarksInStrip)) {
    const Rect mark = span_of(columns, subject_row.middle(kMatchBar), position, position + length);
    if (position <= found) {
      pen.box(mark, Ink::Equal);
      pen.diamond({mark.x, subject_row.bottom() + space::kSmall}, mark_size::kSmall, Ink::Equal);
    } else if (shows_coming(stage)) {
      pen.box(mark.middle(kMatchBar / 2), Ink::Muted);
    }
  }
  if (stage.shift + length > columns.first && stage.shift < columns.first + columns.visible()) {
    pen.box(span_of(columns, pattern_row, stage.shift, stage.shift + length), Ink::JTint, Ink::J);
  }
}

}  // namespace kmpviz
