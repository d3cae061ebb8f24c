#include "core/picture/passes_figure.hpp"

#include <algorithm>

#include "core/model/titles.hpp"
#include "core/picture/framing.hpp"
#include "core/picture/picture.hpp"
#include "core/scene/legend.hpp"

namespace kmpviz {
namespace {

constexpr double kFigureMargin = 18;
constexpr double kFigureHead = 64;  // the indices and the text
constexpr double kFigureLine = 28;  // the title, and the legend
constexpr double kPassNameWidth = 92;
constexpr double kPassCountWidth = 84;
constexpr double kRoomyPass = 38;
constexpr double kTightPass = 21;
constexpr double kLeastPassCell = 24;
constexpr double kUsualPassCell = 40;
constexpr double kWidestPassCell = 48;
// In a large stage, rows and cells may be this many times their usual size.
constexpr double kLargePass = 1.4;

double name_width(const Pen& pen) { return pen.is_cramped() ? 66 : kPassNameWidth; }
double count_width(const Pen& pen) { return pen.is_cramped() ? 46 : kPassCountWidth; }

void write_name(Pen& pen, Rect row, const std::string& text, Ink ink) {
  pen.fit(row.take_left(name_width(pen) - space::kWide), Align::Left, text,
          {text_size::kNote, ink});
}

void write_count(Pen& pen, Rect row, const std::string& text, const TextStyle& style) {
  pen.fit(row.take_right(count_width(pen) - space::kWide), Align::Right, text, style);
}

void draw_figure_row(Pen& pen, const Columns& columns, const Rect& slot, const Run& run,
                     const Pass& pass, int current) {
  constexpr double kGapShare = 0.06;
  const Rect row = slot.inset(0, slot.height * kGapShare);
  if (pass.number == current)
    pen.box(slot.inset(-space::kMedium, 0), Ink::Well, Ink::None, corner::kControl);
  write_name(pen, row, pen.words("stage.pass", {{"number", pass.number}}),
             pass.number == current ? Ink::Text : Ink::Muted);
  write_count(pen, row, std::to_string(pass.compared.size()),
              {text_size::kNote, Ink::Text, Font::Mono});
  // The pattern may overhang the text, but what is never compared there needs no dots.
  const Span shown{0, std::max(pass.compared.end, columns.end(run.pattern.size(), pass.shift))};
  draw_pass(pen, columns, row, run.pattern, pass.shift, shown,
            [&](int k) { return look_in_pass(pass, k); });
  if (pass.is_match)
    pen.diamond(
        {columns.right() + (pen.is_cramped() ? space::kHair : space::kWide) + mark_size::kLarge,
         row.centre().y},
        mark_size::kLarge, Ink::Equal);
  pen.hotspot(slot, Hotspot::Target::Pass, pass.number);
}

void draw_figure_title(Pen& pen, const Rect& line, const Run& run) {
  const Words& words = pen.words;
  const Counts& totals = run.trace.totals(Phase::Search);
  pen.fit(line, Align::Left,
          words("passes.title", {{"algorithm", algorithm_title(*run.algorithm, run.options, words)},
                                 {"passes", totals.passes},
                                 {"comparisons", totals.comparisons}}),
          {text_size::kBody});
}

void draw_figure_head(Pen& pen, const Columns& columns, Rect head, const Run& run) {
  constexpr double kUnderText = 9;
  const Words& words = pen.words;
  draw_indices(pen, columns, head.take_top(row_height::kIndex), run.text.size(), run.options.base);
  const Rect text_row = head.take_top(head.height - kUnderText);
  write_name(pen, text_row, words("stage.text_row"), Ink::Muted);
  if (!pen.is_cramped()) write_count(pen, text_row, words("passes.compared"), kFootnoteStyle);
  const ReadMarks marks(run, run.trace.last(), columns);
  draw_symbols(pen, columns, text_row, run.text, 0,
               [&](int k) { return marks.greyed(k, Look::Plain); });
}

void draw_figure(Pen& pen, const Rect& rect, const Run& run, int current, const Frame& frame) {
  const int passes = run.trace.totals(Phase::Search).passes;
  Rect rest = rect.inset(std::min(kFigureMargin, frame.margin()), kFigureMargin / 2);
  const Rect legend = rest.take_bottom(frame.bare ? 0 : kFigureLine);
  const Rect title = rest.take_top(frame.bare ? 0 : kFigureLine);

  const double most = frame.large ? kLargePass : 1;
  const double widest = most * kWidestPassCell;
  // The text's row grows as the others do, and what is left over goes evenly around the figure.
  const double roomy = std::clamp((rest.height - kFigureHead + kRoomyPass) / (passes + 1),
                                  kRoomyPass, most * kRoomyPass);
  const double head_height = kFigureHead + roomy - kRoomyPass;
  const double width =
      name_width(pen) + count_width(pen) + run.text.size() * (widest + room_for_word(run.widest()));
  rest = rest.middle(std::min(rest.height, head_height + passes * roomy));
  if (frame.large && frame.zoom <= 0) rest = rest.inset(std::max(0.0, rest.width - width) / 2, 0);
  const Rect head = rest.take_top(head_height);

  const double pitch = std::clamp(rest.height / std::max(1, passes), kTightPass, roomy);
  const int rows = std::min(passes, static_cast<int>(rest.height / pitch + Columns::kSlack));
  const int page = std::max(1, rows / 2);
  const int first =
      confine(frame.scroll.value_or((current - 1) / page * page - page / 2), 0, passes - rows);
  pen.scene.list = rest;
  pen.scene.list_first = first;
  pen.scene.list_limit = passes - rows;
  pen.scene.list_rows = rows;

  Rect band = rest;
  band.take_left(name_width(pen));
  band.take_right(count_width(pen));
  Columns columns = Columns::fitted(band, run.text.size(), widest, frame.cell_zoom(), run.widest());
  if (frame.zoom == 0 && run.widest() == 1) columns = squeezed_whole(columns, kLeastPassCell);
  const double start = rows > 0 ? pass_at(run.trace, first + 1).shift : 0;
  const Pass marked = current > 0 && !frame.scroll ? pass_at(run.trace, current) : Pass{};
  const double needed = marked.shift + marked.compared.end + 1 - columns.visible();
  columns = columns.following(0, frame.pan.value_or(std::max(start, needed)));
  pen.scene.columns = columns;

  draw_figure_head(pen, columns, head, run);
  for (int number = first + 1; number <= first + rows; number++) {
    draw_figure_row(pen, columns, rest.take_top(pitch), run, pass_at(run.trace, number), current);
  }
  if (frame.bare) return;
  draw_figure_title(pen, title, run);
  draw_legend(pen, legend, picture_of(run).style.amber_meaning);
}

}  // namespace

int focus_of(const State& state, const Text& pattern, const Columns& columns) {
  constexpr double kMostLeadShare = 0.4;
  const int lead = std::min(pattern.size(), static_cast<int>(columns.visible() * kMostLeadShare));
  return std::max(state.i, state.shift + lead);
}

Look look_in_pass(const Pass& pass, int k) {
  if (k < pass.carried) return Look::Border;
  if (!pass.compared.contains(k)) return Look::Blank;
  return k == pass.failed ? Look::Unequal : Look::Equal;
}

void draw_pass(Pen& pen, const Columns& columns, const Rect& row, const Text& pattern, int shift,
               Span part, const std::function<Look(int)>& look_of) {
  for (int k = columns.after(std::max(part.begin, columns.begin(shift)) - 1, shift);
       k < columns.end(part.end, shift); k = columns.after(k, shift)) {
    draw_symbol_cell(pen, columns.cell(shift + k, row), {pattern, k}, look_of(k));
  }
  draw_continuations(pen, columns, row, part.size(), shift + part.begin);
}

Size passes_figure_size(const Run& run) {
  constexpr double kRoomForLegend = 560;
  const double cells =
      std::max(kRoomForLegend, (kUsualPassCell + room_for_word(run.widest())) * run.text.size());
  return {2 * kFigureMargin + kPassNameWidth + cells + kPassCountWidth,
          kFigureMargin + kFigureHead + 2 * kFigureLine + stroke::kHair +
              kRoomyPass * std::max(1, run.trace.totals(Phase::Search).passes)};
}

void draw_passes(Pen& pen, const Rect& rect, const Run& run, int current, const Frame& frame) {
  // A small figure grows into its room, for the back row.
  constexpr double kLargest = 1.5;
  Size natural = passes_figure_size(run);
  if (frame.bare) natural.height -= 2 * kFigureLine;
  const double fits = std::min(rect.width / natural.width, rect.height / natural.height);
  pen.scaled(rect, std::clamp(fits, 1.0, kLargest), [&](Pen& inner, const Rect& area) {
    inner.in(run.notation(Phase::Search), [&] { draw_figure(inner, area, run, current, frame); });
  });
}

}  // namespace kmpviz
