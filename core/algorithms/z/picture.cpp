#include "core/picture/picture.hpp"
#include "core/algorithms/z/descriptor.hpp"
#include "core/picture/table_band.hpp"

namespace kmpviz::z {
namespace {

// Empty until the run has settled it.
std::optional<int> length_at(const Moment& moment, int position) {
  const State& now = moment.now;
  const Trace& trace = moment.run.trace;
  if (moment.in_table())
    return position < now.counts.writes ? std::optional(trace.table()[position]) : std::nullopt;
  if (position < moment.run.options.from || position > now.shift) return std::nullopt;
  if (position < now.shift)
    return trace.state_at(first_at_shift(trace, Phase::Search, position + 1).step - 1).j;
  const bool is_settled =
      now.is(kCopy) || now.is(kNewBox) || now.kind() == Kind::Match || now.kind() == Kind::End;
  return is_settled ? std::optional(now.j) : std::nullopt;
}

void draw_box(const Stage& stage, Span box) {
  const Columns& columns = stage.columns;
  const Rect& row = stage.rows.subject;
  const double left = columns.clamped_x(box.begin);
  stage.pen.box(Rect{left, row.y, columns.clamped_x(box.end) - left, row.height}.inset(
                    -stroke::kHair, -stroke::kBold),
                Ink::None, Ink::Text, corner::kControl + stroke::kBold, stroke::kNormal);
}

// Under the box, the start of the pattern that it equals, with that part of the table.
void draw_mirror(const Stage& stage, const Rect& symbols, const Rect& values, Span box) {
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  const auto z = moment.run.trace.table(moment.now);
  stage.heading(symbols, pen.words("z.box_row"), kNoteStyle);
  stage.heading(values, pen.words("z.mirror_row"), kNoteStyle);
  for (int k = columns.begin(box.begin); k < columns.end(box.size(), box.begin);
       k = columns.after(k, box.begin)) {
    draw_imagined_cell(pen, columns.cell(box.begin + k, symbols), {moment.run.pattern, k},
                       Look::Plain);
    const bool is_source = copies(moment.now) && box.begin + k == moment.now.shift;
    if (k > 0 && k < std::ssize(z))
      draw_value_cell(pen, columns.cell(box.begin + k, values), std::to_string(z[k]),
                      is_source ? Look::Border : Look::Blank, strong_if(is_source));
  }
}

// The box, the pattern's start that it repeats, and the lengths so far.
void draw_box_and_lengths(const Stage& stage) {
  const Moment& moment = stage.moment;
  const Columns& columns = stage.columns;
  Rect rest = stage.rows.below;
  rest.take_top(space::kTight);
  const double height = std::min(row_height::kSymbols, rest.height / 3) - space::kTight;
  const Rect symbols = rest.take_top(height, space::kHair);
  const Rect values = rest.take_top(height, space::kSmall);
  if (const Span box = box_of(moment); box.size() > 0) {
    draw_box(stage, box);
    draw_mirror(stage, symbols, values, box);
  }

  const Rect row = rest.take_top(height);
  stage.heading(row, stage.pen.words("z.lengths_row"), kNoteStyle);
  for (int k = columns.begin(); k < columns.end(moment.subject().size()); k = columns.after(k)) {
    const std::optional<int> length = length_at(moment, k);
    const bool is_current = k == moment.now.shift && !moment.now.is(kWriteFirst);
    if (!length && !is_current) continue;
    const Look resting = length == moment.run.pattern.size() ? Look::Equal : Look::Plain;
    draw_value_cell(stage.pen, columns.cell(k, row), length ? std::to_string(*length) : "?",
                    is_current && resting == Look::Plain ? Look::Chosen : resting,
                    strong_if(is_current));
  }
}

Rect draw_z(const Stage& stage, Rect rect) {
  const Moment& moment = stage.moment;
  const Text& pattern = moment.run.pattern;
  const auto z = moment.run.trace.table(moment.now);
  const int mirror = copies(moment.now) ? moment.now.shift - box_of(moment).begin : -1;
  const int written = moment.now.kind() == Kind::Write ? moment.written_index() : -1;
  const auto draw_head = [&](const Rect& cell, int k) {
    draw_symbol_cell(stage.pen, cell, {pattern, k}, Look::Plain);
  };
  const auto cell = [&](int k) -> TableBand::Cell {
    if (k >= std::ssize(z)) return {.write = k};
    if (k == written) return {z[k], k, Look::Chosen};
    return {z[k], k, k == mirror ? Look::Border : Look::Plain};
  };
  const Notation& names = stage.pen.words.notation();
  stage.pen.rule(rect.take_top(stroke::kHair, space::kMedium));
  return draw_band(stage, rect.take_top(2 * row_height::kCompact + space::kMedium),
                   {std::string(names.pattern), std::string(names.table), pattern.size(),
                    std::max({0, mirror, written}), draw_head, cell});
}

class ZPicture : public Picture {
 public:
  ZPicture() : Picture({.amber_meaning = "z.legend", .below_height = 3 * row_height::kPointer}) {}

  void draw_below(const Stage& stage) const override { draw_box_and_lengths(stage); }

  void draw_building(const Stage& stage) const override {
    const Words& words = stage.pen.words;
    draw_alignment(stage, {words("z.as_text"), words("stage.pattern_row")},
                   [&](int k) { return look_at(stage.moment.now, k); });
    if (!stage.columns.is_strip()) draw_box_and_lengths(stage);
  }

  Rect draw_table(const Stage& stage, Rect rect) const override { return draw_z(stage, rect); }

  double table_height(const Moment& /*moment*/) const override {
    return 2 * row_height::kCompact + row_height::kLine;
  }

  std::vector<Counter> counters(const Moment& moment) const override {
    const Counts& counts = moment.now.counts;
    return {{"count.comparisons", counts.comparisons},
            moment.in_table() ? Counter{"count.entries", counts.writes}
                              : Counter{"count.matches", counts.matches}};
  }
};

}  // namespace

const Picture& picture() {
  static const ZPicture part;
  return part;
}

}  // namespace kmpviz::z
