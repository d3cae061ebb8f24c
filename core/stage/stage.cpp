#include "core/stage/stage.hpp"

#include <algorithm>

#include "core/scene/legend.hpp"
#include "core/stage/algorithm.hpp"
#include "core/stage/passes_figure.hpp"

namespace kmpviz {
namespace {

constexpr double kStagePadding = 7;

// The same for a whole phase, so that cells keep their size from step to step.
Columns columns_for(const Moment& moment, Rect rect, int zoom) {
  constexpr int kMostOverhang = 3;
  const Run& run = moment.run;
  const int size = moment.subject().size();
  const State last = run.trace.state_at(run.trace.end(moment.now.phase) - 1);
  const int reach = last.shift + run.pattern.size();
  const int pointers =
      std::min(std::max(last.furthest(), last.shift + last.j) + 1, size + kMostOverhang);
  // The overhang is not worth scrolling for, but for a pattern that is longer than the text.
  const int needed = std::max({size, pointers, run.pattern.size()});
  rect.take_left(column_width::kHeading);
  const Columns tight = Columns::fitted(rect, needed, column_width::kWidestCell, zoom);
  const Columns roomy = Columns::fitted(rect, confine(reach, needed, needed + kMostOverhang),
                                        column_width::kWidestCell, zoom);
  return roomy.scrolls() && !tight.scrolls() ? tight : roomy;
}

// It follows i, but at a jump goes back to show what is kept, if that leaves i in view.
double first_column(const Moment& moment, const Columns& fitted, const View& view) {
  const State& now = moment.now;
  const double first = fitted.following(focus_of(now, moment.run.pattern, fitted), view.pan).first;
  const int start = moment.before.shift;
  const bool shows_both = now.kind() == Kind::Jump && now.carried > 0 && !moment.in_table() &&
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
          view.glide(from.shift + from.j, now.shift + now.j),
          view.glide(from.shift, now.shift)};
}

void draw_search(const Stage& stage, Rect rect) {
  const Words& words = stage.pen.words;
  const Algorithm& algorithm = *stage.moment.run.algorithm;
  const State& now = stage.moment.now;
  // Once all of it is found, it no longer matters which part was carried.
  const bool is_found = now.is(kMatch) || now.is(kEndFound);
  draw_alignment(stage, rect.take_top(kAlignmentHeight),
                 {words("stage.text_row"), words("stage.pattern_row")}, [&](int k) {
                   return is_found && now.matched.contains(k)
                              ? Look::Equal
                              : algorithm.look_in_search(stage.moment, k);
                 });
  if (rect.height < kHistoryHeight - 1 || stage.columns.is_strip()) return;
  rect.take_top(space::kHair);
  const int shown = algorithm.draw_reason(stage, rect);
  draw_earlier_passes(stage, rect, shown);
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
  constexpr double kGrowthAZoom = 0.1;
  constexpr double kMostHistory = 170;
  const Algorithm& algorithm = *moment.run.algorithm;
  const bool has_table = moment.run.has_table();
  const double table_height = has_table ? algorithm.table_height(moment) : 0;
  const bool is_long = columns_for(moment, rect.inset(space::kMargin, 0), view.zoom).scrolls();
  const double essential =
      2 * kStagePadding + kAlignmentHeight + table_height + (is_long ? row_height::kLine : 0);
  const double complete = essential + kHistoryHeight + (view.conceal ? 0 : row_height::kLine);
  // Zooming in gives up the legend and then the earlier passes.
  const double scale =
      std::min(std::min(1.0, rect.height / complete) + kGrowthAZoom * std::max(0, view.zoom),
               rect.height / essential);

  pen.scaled(rect, scale, [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(space::kMargin, kStagePadding);
    const Stage stage = stage_for(inner, rest, moment, view);
    inner.scene.columns = stage.columns;
    const bool has_legend = !view.conceal && area.height > complete - 1;
    const Rect legend = has_legend ? rest.take_bottom(row_height::kLine) : Rect{};
    if (is_long) draw_overview(stage, rest.take_top(row_height::kLine), matches);
    if (has_table) {
      // Room to spare goes to more passes, up to a point, and then evenly above and below.
      rest = rest.middle(std::min(rest.height, kAlignmentHeight + kMostHistory + table_height));
      algorithm.draw_table(stage, rest.take_bottom(table_height));
    }
    if (moment.in_table()) {
      algorithm.draw_building(stage, rest);
    } else {
      draw_search(stage, rest);
    }
    draw_legend(inner, legend, algorithm.traits.amber);
  });
}

}  // namespace kmpviz
