// The lower part of Tables mode, where one row is derived from another.
#include "core/algorithms/kmp/tables/parts.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

using Topic = Derivation::Topic;

template <class LookOf>
void draw_row(const TablesStage& stage, const Rect& rect, ConventionRow row, int size,
              LookOf look_of) {
  stage.heading(rect, stage.book_rows().title(row, stage.pen.words), Ink::Text);
  for (int k = stage.columns.begin(); k < stage.columns.end(size); k++) {
    draw_value_cell(stage.pen, stage.columns.cell(k, rect),
                    std::to_string(stage.derivation.value(row, k)), look_of(k));
  }
}

void draw_arrow(const TablesStage& stage, const Rect& gap, int from, int to) {
  constexpr double kClearance = 3;
  if (!stage.columns.shows(from) || !stage.columns.shows(to)) return;
  stage.pen.arrow({stage.columns.centre(from), gap.y + kClearance},
                  {stage.columns.centre(to), gap.bottom() - kClearance}, Ink::Muted, stroke::kThin);
}

// The part that the selected entry is about, twice: with its border as a prefix, and as a suffix.
void draw_longest_border(const TablesStage& stage, Rect rect) {
  constexpr int kLongestNamedBorder = 9;  // symbols
  Pen& pen = stage.pen;
  const Columns& columns = stage.columns;
  const int length = std::max(1, stage.selected_length());
  const int border = stage.derivation.tables[Convention::Prefix].at(length - 1);
  const double height = (rect.height - 2 * space::kTight - space::kMedium) / 3;
  for (const bool is_suffix : {false, true}) {
    const Rect row = rect.take_top(height, space::kTight);
    const int start = is_suffix ? length - border : 0;
    const Args part{
        {"part", border > 0 ? excerpt(stage.pattern(), start, start + border, kLongestNamedBorder)
                            : pen.words("stage.empty_border")}};
    stage.heading(row, pen.words(is_suffix ? "stage.suffix" : "stage.prefix", part), Ink::Border);
    draw_symbols(pen, columns, row, stage.pattern(), 0, [&](int k) {
      if (k >= length) return Look::Blank;
      return k >= start && k < start + border ? Look::Border : Look::Plain;
    });
  }
  const ConventionRow prefix = stage.step.target;
  draw_row(stage, rect.take_top(height), prefix, stage.derivation.known(prefix, stage.frame.step),
           [&](int k) { return k == length - 1 ? Look::Border : Look::Plain; });
}

void draw_shift(const TablesStage& stage, const Rect& upper, const Rect& gap, const Rect& lower) {
  const Derivation& derivation = stage.derivation;
  const Columns& columns = stage.columns;
  const int size = derivation.size(stage.step.source);
  draw_row(stage, upper, stage.step.source, size, plain_look);
  stage.heading(lower, stage.book_rows().title(stage.step.target, stage.pen.words), Ink::Text);
  const double moved = stage.frame.glides_from < stage.frame.step ? stage.frame.glide(0, 1) : 1;
  for (int k = columns.begin(moved); k < columns.end(size, moved); k++) {
    const Rect cell = columns.cell(k + moved, lower);
    const bool dropped = moved == 1 && k + 1 == derivation.size(stage.step.target);
    draw_value_cell(stage.pen, cell, std::to_string(derivation.value(stage.step.source, k)),
                    dropped ? Look::Blank : Look::Plain);
    if (dropped)
      stage.pen.line({{cell.x, cell.bottom()}, {cell.right(), cell.y}}, Ink::Muted, stroke::kThin);
    draw_arrow(stage, gap, k, k + 1);
  }
  if (moved == 1 && columns.shows(0)) {
    draw_value_cell(stage.pen, columns.cell(0, lower),
                    std::to_string(derivation.value(stage.step.target, 0)), Look::Chosen,
                    Weight::Strong);
  }
}

void draw_contrast(const TablesStage& stage, const Rect& upper, const Rect& gap,
                   const Rect& lower) {
  const Derivation& derivation = stage.derivation;
  const int size = derivation.size(stage.step.source);
  const auto differs = [&](int k) {
    return derivation.value(stage.step.source, k) != derivation.value(stage.step.target, k);
  };
  const auto look_of = [&](int k) { return differs(k) ? Look::Unequal : Look::Equal; };
  draw_row(stage, upper, stage.step.source, size, look_of);
  draw_row(stage, lower, stage.step.target, size, look_of);
  for (int k = stage.columns.begin(); k < stage.columns.end(size); k++) {
    stage.pen.fit(stage.columns.cell(k, gap), Align::Centre, differs(k) ? "≠" : "=",
                  {text_size::kLarge, differs(k) ? Ink::Unequal : Ink::Equal, Font::MonoBold});
  }
}

void draw_nextval_entry(const TablesStage& stage, Rect rect) {
  constexpr double kGapUnderSymbols = 3;
  constexpr double kArrowHeight = 18;
  constexpr double kArcDepth = 19;
  const Derivation& derivation = stage.derivation;
  const Columns& columns = stage.columns;
  const int index = stage.step.entry.index;
  const int landing = derivation.tables[Convention::Next].at(index);
  const bool skips = derivation.tables[Convention::Nextval].at(index) != landing;
  const bool compares = index > 0 && index < stage.pattern().size();
  rect.take_bottom(kArcDepth + space::kTight);
  const double height = (rect.height - kGapUnderSymbols - kArrowHeight) / 3;
  const Rect symbols = rect.take_top(height, kGapUnderSymbols);
  const Rect upper = rect.take_top(height);
  const Rect gap = rect.take_top(kArrowHeight);
  const Rect lower = rect.take_top(height);

  stage.heading(symbols, stage.pen.words("stage.pattern_row"));
  draw_symbols(stage.pen, columns, symbols, stage.pattern(), 0, [&](int k) {
    if (!compares || (k != index && k != landing)) return Look::Plain;
    return skips ? Look::Equal : Look::Unequal;
  });
  draw_row(stage, upper, stage.step.source, derivation.size(stage.step.source),
           [&](int k) { return k == index ? Look::Chosen : Look::Plain; });
  draw_row(stage, lower, stage.step.target, index + 1, [&](int k) {
    return k == index || (skips && k == landing) ? Look::Border : Look::Plain;
  });
  if (!skips) return draw_arrow(stage, gap, index, index);
  if (!columns.shows(index)) return;
  stage.pen.arc({std::max(columns.centre(landing), columns.left - space::kMedium),
                 lower.bottom() + space::kHair},
                {columns.centre(index), lower.bottom() + space::kHair}, kArcDepth, Ink::Border);
}

}  // namespace

void draw_derivation_step(const TablesStage& stage, Rect rect) {
  const Derivation::Step& step = stage.step;
  if (step.topic == Topic::Prefix || step.topic == Topic::Borders)
    return draw_longest_border(stage, rect);
  if (step.topic == Topic::Nextval) return draw_nextval_entry(stage, rect);
  constexpr double kRowHeight = 42;
  constexpr double kArrowsHeight = 40;
  rect = rect.inset(0, (rect.height - 2 * kRowHeight - kArrowsHeight) / 2);
  const Rect upper = rect.take_top(kRowHeight);
  const Rect lower = rect.take_bottom(kRowHeight);
  if (step.topic == Topic::Contrast) return draw_contrast(stage, upper, rect, lower);

  const char* operation =
      step.target.base > step.source.base ? "tables.add_one" : "tables.take_one";
  if (step.topic == Topic::Slides) operation = "tables.index_minus";
  if (step.topic == Topic::ShiftRight) operation = "tables.shift_right";
  stage.heading(rect.inset(0, space::kTight), "↓ " + stage.pen.words(operation), Ink::J);
  if (step.topic == Topic::ShiftRight) return draw_shift(stage, upper, rect, lower);

  const int size = stage.derivation.size(step.target);
  draw_row(stage, upper, step.source, size, plain_look);
  draw_row(stage, lower, step.target, size, plain_look);
  for (int k = stage.columns.begin(); k < stage.columns.end(size); k++)
    draw_arrow(stage, rect, k, k);
}

}  // namespace kmpviz
