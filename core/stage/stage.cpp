#include "core/stage/stage.hpp"

#include "core/scene/legend.hpp"
#include "core/stage/passes_figure.hpp"

namespace kmpviz {
namespace {

constexpr double kHeadingWidth = 112;
constexpr double kOverviewHeight = 24;
constexpr double kHistoryHeight = 58;
constexpr double kLegendHeight = 24;
constexpr double kPadding = 7;
constexpr double kWidestCell = 66;

// The same for a whole phase, so that cells keep their size from step to step.
Columns columns_for(const Moment& moment, Rect rect, int zoom) {
  constexpr int kMostOverhang = 3;
  const Run& run = moment.run;
  const int size = moment.subject().size();
  const State last = run.trace.state_at(run.trace.end(moment.now.phase) - 1);
  const int reach = last.shift() + run.pattern.size();
  const int pointers = std::max(last.i, last.shift() + last.j) + 1;
  // The overhang is not worth scrolling for, but for a pattern that is longer than the text.
  const int needed = std::max({size, pointers, run.pattern.size()});
  rect.take_left(kHeadingWidth);
  const Columns tight = Columns::fitted(rect, needed, kWidestCell, zoom);
  const Columns roomy =
      Columns::fitted(rect, confine(reach, needed, needed + kMostOverhang), kWidestCell, zoom);
  return roomy.scrolls() && !tight.scrolls() ? tight : roomy;
}

// It follows i, but at a jump goes back to show the prefix too, if that leaves i in view.
double first_column(const Moment& moment, const Columns& fitted, const View& view) {
  const State& now = moment.now;
  const double first = fitted.following(focus_of(now, moment.run.pattern, fitted), view.pan).first;
  const int start = moment.before.shift();
  const bool shows_both = now.event == Event::Jump && now.j > 0 && !moment.in_table() &&
                          now.i - start + 1 <= fitted.visible();
  return shows_both && !view.pan ? std::min<double>(first, start) : first;
}

Stage stage_for(Pen& pen, const Rect& rect, const Moment& moment, const View& view) {
  const State& now = moment.now;
  State from = view.motion < 1 ? moment.run.trace.state_at(view.glides_from) : now;
  if (from.phase != now.phase) from = now;
  const Columns fitted = columns_for(moment, rect, view.zoom);

  Columns columns = fitted;
  columns.first = first_column(moment, fitted, view);
  if (from.step != now.step) {
    columns.first =
        view.glide(first_column(Moment(moment.run, from.step), fitted, view), columns.first);
  }
  return {pen,
          moment,
          view,
          columns,
          view.glide(from.i, now.i),
          view.glide(from.shift() + from.j, now.shift() + now.j),
          view.glide(from.shift(), now.shift())};
}

}  // namespace

void offer_cells(const Stage& stage, const Columns& columns, const Rect& row, int size,
                 double offset) {
  for (int k = columns.begin(offset); k < columns.end(size, offset); k++) {
    stage.pen.hotspot(columns.cell(offset + k, row), Hotspot::Target::Answer, stage.shown(k));
  }
}

void draw_step(Pen& pen, const Rect& rect, const Moment& moment, const View& view,
               std::span<const int> matches) {
  const bool has_table = !moment.run.trace.table().empty();
  const bool is_long = columns_for(moment, rect.inset(20, 0), view.zoom).scrolls();
  const double essential = 2 * kPadding + kAlignmentHeight + (has_table ? kTableHeight : 0) +
                           (is_long ? kOverviewHeight : 0);
  const double complete = essential + kHistoryHeight + (view.conceal ? 0 : kLegendHeight);
  // Zooming in gives up the legend and then the earlier passes.
  const double scale =
      std::min(std::min(1.0, rect.height / complete) + 0.1 * std::max(0, view.zoom),
               rect.height / essential);

  pen.scaled(rect, scale, [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(20, kPadding);
    const Stage stage = stage_for(inner, rest, moment, view);
    inner.scene.columns = stage.columns;
    if (!view.conceal && area.height > complete - 1)
      draw_legend(inner, rest.take_bottom(kLegendHeight));
    if (is_long) draw_overview(stage, rest.take_top(kOverviewHeight), matches);

    // Room to spare goes to more passes, up to a point, and then evenly above and below.
    constexpr double kMostHistory = 170;
    const double spare = rest.height - kAlignmentHeight - kTableHeight - kMostHistory;
    if (has_table && spare > 0) rest = rest.inset(0, spare / 2);
    draw_alignment(stage, rest.take_top(kAlignmentHeight));
    if (has_table) draw_table(stage, rest.take_bottom(kTableHeight));
    if (rest.height < kHistoryHeight - 1 || stage.columns.is_strip()) return;
    if (!moment.in_table()) {
      draw_earlier_passes(stage, rest);
    } else if (!view.conceal && moment.now.i < moment.run.pattern.size()) {
      draw_fallback_chain(stage, rest);
    }
  });
}

}  // namespace kmpviz
