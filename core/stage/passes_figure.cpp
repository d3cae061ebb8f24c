#include "core/stage/passes_figure.hpp"

#include "core/scene/legend.hpp"
#include "core/stage/narration.hpp"

namespace kmpviz {
namespace {

constexpr double kFigureMargin = 18;
constexpr double kFigureHead = 92;
constexpr double kFigureFoot = 28;
constexpr double kPassNameWidth = 92;
constexpr double kPassCountWidth = 84;
constexpr double kRoomyPass = 38;
constexpr double kTightPass = 21;

}  // namespace

int focus_of(const State& state, const Text& pattern, const Columns& columns) {
  const int lead = std::min(pattern.size(), static_cast<int>(columns.visible() * 0.4));
  return std::max(state.i, state.shift() + lead);
}

Look look_in_pass(const Pass& pass, int k) {
  if (k < pass.first_j) return Look::Border;
  return k == pass.last_j && pass.outcome == Pass::Outcome::Mismatch ? Look::Unequal : Look::Equal;
}

Size passes_figure_size(const Run& run) {
  const double cells = std::max(560.0, 40.0 * run.text.size());
  return {2 * kFigureMargin + kPassNameWidth + cells + kPassCountWidth,
          kFigureMargin + kFigureHead + kFigureFoot + 1 +
              kRoomyPass * std::max(1, run.trace.totals(Phase::Search).passes)};
}

namespace {

void draw_figure(Pen& pen, const Rect& rect, const Run& run, int current, const View& view) {
  const Words& words = pen.words;
  const Counts& totals = run.trace.totals(Phase::Search);
  Rect rest = rect.inset(kFigureMargin, kFigureMargin / 2);
  draw_legend(pen, rest.take_bottom(kFigureFoot));
  Rect head = rest.take_top(kFigureHead);

  const double pitch = std::clamp(rest.height / std::max(1, totals.passes), kTightPass, kRoomyPass);
  const int rows = std::min(totals.passes, static_cast<int>(rest.height / pitch + 1e-6));
  const int page = std::max(1, rows / 2);
  const int first = confine(view.scroll.value_or((current - 1) / page * page - page / 2), 0,
                            totals.passes - rows);
  pen.scene.list = rest;
  pen.scene.list_first = first;
  pen.scene.list_limit = totals.passes - rows;

  Rect band = rest;
  band.take_left(kPassNameWidth);
  band.take_right(kPassCountWidth);
  Columns columns = Columns::fitted(band, run.text.size(), 48, view.cell_zoom());
  const double start = rows > 0 ? pass_at(run.trace, first + 1).shift : 0;
  const Pass marked = current > 0 && !view.scroll ? pass_at(run.trace, current) : Pass{};
  const double needed = marked.shift + marked.last_j + 2 - columns.visible();
  columns = columns.following(0, view.pan.value_or(std::max(start, needed)));
  pen.scene.columns = columns;

  const auto name = [&](Rect row, const std::string& text, Ink ink) {
    pen.fit(row.take_left(kPassNameWidth - 14), Align::Left, text, {15, ink});
  };
  const auto count = [&](Rect row, const std::string& text, const TextStyle& style) {
    pen.fit(row.take_right(kPassCountWidth - 14), Align::Right, text, style);
  };
  pen.fit(head.take_top(28), Align::Left,
          words("passes.title",
                {{"algorithm", algorithm_title(run.options.algorithm, run.options.base, words)},
                 {"passes", totals.passes},
                 {"comparisons", totals.comparisons}}),
          {17});
  draw_indices(pen, columns, head.take_top(21), run.text.size(), run.options.base);
  const Rect text_row = head.take_top(34);
  name(text_row, words("stage.text_row"), Ink::Muted);
  count(text_row, words("passes.compared"), {14, Ink::Muted});
  draw_symbols(pen, columns, text_row, run.text, 0, plain_look);

  for (int number = first + 1; number <= first + rows; number++) {
    const Pass pass = pass_at(run.trace, number);
    const Rect slot = rest.take_top(pitch);
    const Rect row = slot.inset(0, pitch * 0.06);
    if (number == current) pen.box(slot.inset(-8, 0), Ink::Well, Ink::None, 6);
    name(row, words("stage.pass", {{"number", number}}),
         number == current ? Ink::Text : Ink::Muted);
    count(row, std::to_string(pass.last_j - pass.first_j + 1), {15, Ink::Text, Font::Mono});
    draw_pass(pen, columns, row, run.pattern, pass, [&](int k) { return look_in_pass(pass, k); });
    const int end = std::min(columns.end(run.pattern.size(), pass.shift), run.pattern.size());
    for (int k = std::max(pass.last_j + 1, columns.begin(pass.shift)); k < end; k++) {
      draw_symbol_cell(pen, columns.cell(pass.shift + k, row), run.pattern.at(k), Look::Blank);
    }
    if (pass.outcome == Pass::Outcome::Match) {
      pen.diamond({row.right() - kPassCountWidth + 22, row.centre().y}, 8, Ink::Equal);
    }
    pen.hotspot(slot, Hotspot::Target::Pass, number);
  }
}

}  // namespace

void draw_passes(Pen& pen, const Rect& rect, const Run& run, int current, const View& view) {
  // A small figure grows into its room, for the back row.
  constexpr double kLargest = 1.5;
  const Size natural = passes_figure_size(run);
  const double fits = std::min(rect.width / natural.width, rect.height / natural.height);
  pen.scaled(rect, std::clamp(fits, 1.0, kLargest),
             [&](Pen& inner, const Rect& area) { draw_figure(inner, area, run, current, view); });
}

}  // namespace kmpviz
