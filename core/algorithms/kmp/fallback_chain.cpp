// The borders still to try while the table is built, read from the entries written so far.
#include "core/stage/stage.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

std::string describe_border(const Stage& stage, int j) {
  std::string border = excerpt(stage.moment.run.pattern, 0, j, 7);
  if (j <= 0) border = stage.pen.words(j == 0 ? "stage.empty_border" : "stage.no_border");
  return "j=" + std::to_string(stage.shown(j)) + " " + border;
}

Look look_of_link(const Moment& moment, int j) {
  const State& now = moment.now;
  if (j > now.j) return Look::Unequal;
  if (j < now.j) return Look::Blank;
  if (is_mismatch(now.event)) return Look::Unequal;
  return now.event == Event::Equal ? Look::Equal : Look::Chosen;
}

}  // namespace

void draw_fallback_chain(const Stage& stage, const Rect& rect) {
  constexpr double kArrow = 34;
  constexpr TextStyle kStyle{16, Ink::Text, Font::Mono};
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const auto table = moment.run.trace.table(moment.now);
  const bool holds_indices = moment.run.options.table_holds_indices();
  Rect row = rect.inset(0, (rect.height - 34) / 2);
  stage.heading(row, pen.words("stage.chain"));
  row.take_left(stage.columns.left - row.x + 2);

  for (int j = moment.now.event == Event::Jump ? moment.before.j : moment.now.j;;) {
    const std::string text = describe_border(stage, j);
    const double width = pen.width(text, kStyle) + 28;
    const bool is_last = j == (holds_indices ? -1 : 0);
    if (width + (is_last ? 0 : kArrow + 20) > row.width) break;
    const Rect link = row.take_left(width);
    draw_cell(pen, link, look_of_link(moment, j), strong_if(j == moment.now.j));
    pen.text(link.centre(), Align::Centre, text, kStyle);
    if (is_last) return;
    const Rect arrow = row.take_left(kArrow).inset(4, 0);
    pen.arrow({arrow.x, arrow.centre().y}, {arrow.right(), arrow.centre().y}, Ink::Muted);
    j = table[holds_indices ? j : j - 1];
  }
  pen.fit(row, Align::Left, "…", kStyle);
}

}  // namespace kmpviz
