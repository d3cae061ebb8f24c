#include <fmt/format.h>

#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/algorithms/kmp/picture/picture.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

std::string describe_border(const Form& form, const Stage& stage, int border) {
  constexpr int kMostSymbols = 7;
  std::string symbols = excerpt(stage.moment.run.pattern, 0, border, kMostSymbols);
  if (border <= 0)
    symbols = stage.pen.words(border == 0 ? "stage.empty_border" : "stage.no_border");
  return fmt::format("{}={} {}", stage.pen.words.notation().j,
                     stage.shown(border - form.traits.j_lag), symbols);
}

Look look_of_link(const State& now, int border, int current) {
  if (border > current) return Look::Unequal;
  if (border < current) return Look::Blank;
  if (now.is_mismatch()) return Look::Unequal;
  return now.is(kEqual) ? Look::Equal : Look::Chosen;
}

// The borders still to try, read from the entries written so far.
void draw_fallback_chain(const Form& form, const Stage& stage, const Rect& rect) {
  constexpr double kArrow = 34;
  constexpr TextStyle kStyle{text_size::kLabel, Ink::Text, Font::Mono};
  Pen& pen = stage.pen;
  const Moment& moment = stage.moment;
  const int current = form.border_at(moment.now.j);
  Rect row = rect.middle(row_height::kPointer);
  stage.heading(row, pen.words("stage.chain"));
  row.take_left(stage.columns.left - row.x + space::kHair);

  for (int border = moment.now.is(kJump) ? form.border_at(moment.before.j) : current;;) {
    const std::string text = describe_border(form, stage, border);
    const double width = pen.width(text, kStyle) + 2 * space::kWide;
    const bool is_last = form.entry_about(border) < 0;
    if (width + (is_last ? 0 : kArrow + space::kMargin) > row.width) break;
    const Rect link = row.take_left(width);
    draw_cell(pen, link, look_of_link(moment.now, border, current), strong_if(border == current));
    pen.text(link.centre(), Align::Centre, text, kStyle);
    if (is_last) return;
    const Rect arrow = row.take_left(kArrow).inset(space::kTight, 0);
    pen.arrow({arrow.x, arrow.centre().y}, {arrow.right(), arrow.centre().y}, Ink::Muted);
    border = form.kept_of(border, moment.run.trace.table(moment.now));
  }
  pen.fit(row, Align::Left, "…", kStyle);
}

}  // namespace

void draw_building(const Form& form, const Stage& stage, Rect rect) {
  const Words& words = stage.pen.words;
  const State& now = stage.moment.now;
  const int border = now.matched.size();
  // A jump or a write is about the border that has matched so far.
  const bool shows_border = border > 0 && (now.is(kJump) || now.is(kWrite));
  const PointerBands bands = draw_alignment(
      stage, rect.take_top(kAlignmentHeight),
      {words("stage.suffix_row"), words("stage.prefix_row")}, [&](int k) {
        return shows_border && now.matched.contains(k) ? Look::Border : look_at(now, k);
      });
  if (stage.columns.is_strip()) return;
  if (shows_border) {
    draw_bracket(
        stage, {"stage.suffix", static_cast<double>(now.shift), border,
                bands.i_band.bottom() + stroke::kHair, Side::Above, bands.i_tag.x - space::kSmall});
    draw_bracket(stage, {"stage.prefix", stage.shift, border, bands.j_band.y + space::kSmall,
                         Side::Below, bands.j_tag.x - space::kSmall});
  }
  if (rect.height >= kHistoryHeight - 1 && !stage.view.conceal &&
      now.i < stage.moment.run.pattern.size())
    draw_fallback_chain(form, stage, rect);
}

}  // namespace kmpviz::kmp
