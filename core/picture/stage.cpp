#include "core/picture/stage.hpp"
#include <algorithm>
#include "core/model/titles.hpp"
#include "core/picture/framing.hpp"
#include "core/picture/picture.hpp"
#include "core/scene/legend.hpp"

namespace kmpviz {
namespace {

constexpr double kStagePadding = 5;
constexpr double kLegendHeight = 22;

Stage stage_at_rest(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame) {
  const State& now = moment.now;
  const Columns fitted = columns_for(moment, rect, frame);
  const Rows rows = rows_in(rect, moment, frame, fitted.pitch);
  return {pen,
          moment,
          frame,
          framed(fitted, moment, rows, frame),
          rows,
          static_cast<double>(now.i + (is_i_drawn_ahead(moment, frame) ? 1 : 0)),
          static_cast<double>(now.shift + now.j),
          static_cast<double>(now.shift)};
}

Stage stage_for(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame) {
  Stage stage = stage_at_rest(pen, rect, moment, frame);
  if (frame.motion >= 1) return stage;
  const Moment earlier(moment.run, frame.glides_from);
  const Stage from = stage_at_rest(pen, rect, earlier, frame);
  const bool is_folded = !from.columns.folds.empty() || !stage.columns.folds.empty();
  if (earlier.now.phase != moment.now.phase || is_folded) return stage;

  stage.is_settled = from.rows.pattern == stage.rows.pattern;
  stage.columns.first = frame.glide(from.columns.first, stage.columns.first);
  for (const auto place : {&Stage::i, &Stage::j, &Stage::shift})
    stage.*place = frame.glide(from.*place, stage.*place);
  for (const auto row : {&Rows::subject, &Rows::pattern, &Rows::j_band}) {
    Rect& now = stage.rows.*row;
    now.y = frame.glide((from.rows.*row).y, now.y);
    now.height = frame.glide((from.rows.*row).height, now.height);
  }
  return stage;
}

void draw_search(const Stage& stage) {
  const Words& words = stage.pen.words;
  const Picture& picture = picture_of(stage.moment.run);
  const State& now = stage.moment.now;
  // Once all of it is found, it no longer matters which part was carried.
  const bool is_found = now.is(kMatch) || now.is(kEndFound);
  const std::string lower = now.kind() == Kind::Jump
                                ? words("stage.slide", {{"slide", stage.moment.slide()}})
                                : words("stage.pattern_row");
  draw_alignment(stage, {words("stage.text_row"), lower}, [&](int k) {
    return is_found ? look_as_read(now, k) : picture.look_in_search(stage.moment, k);
  });
  if (stage.columns.is_strip() || !stage.is_settled) return;
  if (stage.rows.is_unfolded()) return picture.draw_reason(stage);
  if (!stage.moment.run.pattern.empty()) picture.draw_below(stage);
}

double table_height(const Moment& moment, const Frame& frame) {
  const bool is_shown = moment.run.has_table() && (moment.in_table() || !frame.hides_table);
  return is_shown ? picture_of(moment.run).table_height(moment) : 0;
}

// How far right the rows move to stand in the middle, short of the room that a proof needs.
double centring(const Columns& columns, const Moment& moment, const Frame& frame) {
  const double spare = columns.width - columns.count * columns.pitch;
  const double for_proof = shows_proof(moment, frame) ? kProofAsideWidth + 2 * space::kWide : 0;
  return confine(spare / 2, 0.0, spare - for_proof);
}

// In a large stage the names and numbers grow too, as far as the cells stay roomy.
double growth(const Rect& rect, double height, const Columns& columns, const Moment& moment,
              const Frame& frame) {
  constexpr double kLargest = 1.3;
  if (!frame.large) return 1;
  const double width = 2 * frame.margin() + frame.heading_width() +
                       columns.count * (row_height::kSymbols + room_for_word(moment.run.widest()));
  return std::clamp(std::min(rect.width / width, rect.height / height), 1.0, kLargest);
}

// `rect` holds the rows and the table.
void draw_rows_and_table(Pen& pen, Rect rect, const Rect& overview, const Moment& moment,
                         const Frame& frame, std::span<const int> matches) {
  // Room to spare goes to more rows, up to a point, and then evenly above and below.
  constexpr double kMostSpare = 130;
  const Picture& picture = picture_of(moment.run);
  const double height = table_height(moment, frame);
  // With nothing written beside the table, no room need be kept there.
  if (height == 0 || (frame.bare && frame.large))
    rect.take_left(centring(columns_for(moment, rect, frame), moment, frame));
  Rect table;
  if (height > 0) {
    rect = rect.middle(std::min(rect.height, rows_need(moment, frame).full + kMostSpare + height));
    table = rect.take_bottom(height);
  }
  Stage stage = stage_for(pen, rect, moment, frame);
  pen.scene.columns = stage.columns;
  if (!overview.empty()) draw_overview(stage, overview, matches);
  if (!table.empty()) {
    stage.aside = picture.draw_table(stage, table);
    picture.draw_aside(stage);
  }
  if (moment.in_table()) return picture.draw_building(stage);
  if (!stage.columns.is_strip() || !draw_as_paragraph(stage, rect)) draw_search(stage);
}

}  // namespace

void offer_cells(const Stage& stage, const Columns& columns, const Rect& row, int size,
                 double offset) {
  for (int k = columns.begin(offset); k < columns.end(size, offset); k = columns.after(k, offset)) {
    stage.pen.hotspot(columns.cell(offset + k, row), Hotspot::Target::Answer, stage.shown(k));
  }
}

void write_aside(const Stage& stage, const std::string& text) {
  constexpr double kLeastWidth = 170;
  if (stage.frame.bare || stage.aside.width < kLeastWidth) return;
  stage.pen.paragraph(stage.aside, text,
                      {stage.frame.large ? text_size::kBody : text_size::kNote, Ink::Muted},
                      Standing::Middle);
}

void draw_definition(const Stage& stage) {
  // A question gives the definition itself, unless that would tell its answer.
  if (stage.frame.conceal) return;
  write_aside(stage, definition(stage.moment.run, stage.pen.words));
}

void draw_two_rows(Pen& pen, const Rect& rect, const Moment& moment, const Frame& frame,
                   std::span<const int> matches) {
  constexpr double kGrowthAZoom = 0.1;
  // The legend may cost the rows this much of their full height.
  constexpr double kYieldedToLegend = 20;
  const Picture& picture = picture_of(moment.run);
  const Columns columns = columns_for(moment, rect.inset(frame.margin(), 0), frame);
  const bool is_long = columns.scrolls();
  const double fixed =
      2 * kStagePadding + (is_long ? row_height::kLine : 0) + table_height(moment, frame);
  const RowsNeed need = rows_need(moment, frame);
  const bool wants_legend = !frame.conceal && !frame.bare;
  const double full = fixed + need.full + (wants_legend ? kLegendHeight : 0);
  const double grown = growth(rect, full, columns, moment, frame);
  // Zooming in gives up the legend, but never a row that a reason needs.
  const double scale =
      std::min(grown + kGrowthAZoom * std::max(0, frame.zoom), rect.height / (fixed + need.least));

  pen.scaled(rect, scale, [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(frame.margin(), kStagePadding);
    const bool has_legend = wants_legend && area.height + kYieldedToLegend >= full;
    const Rect legend = has_legend ? rest.take_bottom(kLegendHeight) : Rect{};
    const Rect overview = is_long ? rest.take_top(row_height::kLine) : Rect{};
    draw_rows_and_table(inner, rest, overview, moment, frame, matches);
    if (!inner.scene.columns.is_strip()) draw_legend(inner, legend, picture.style.amber_meaning);
  });
}

}  // namespace kmpviz
