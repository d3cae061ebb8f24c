// The passes that are over, latest first. On a jump, the latest shows why the jump is safe.
#include "core/stage/passes_figure.hpp"
#include "core/stage/stage.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr double kRowHeight = 26;
constexpr double kRowGap = 3;
constexpr double kBracketHeight = 28;

void draw_brackets(const Stage& stage, const Rect& row, const Pass& pass) {
  Pen& pen = stage.pen;
  const int length = stage.moment.now.j;
  const int matched = stage.moment.before.j;
  const Args part{{"part", excerpt(stage.moment.run.pattern, 0, length, 9)}};
  const TextStyle style{15, Ink::Border};
  const auto bracket = [&](int start, const std::string& text, bool above) {
    const double left = stage.columns.clamped_x(pass.shift + start) + 3;
    const double right = stage.columns.clamped_x(pass.shift + start + length) - 3;
    if (right <= left) return;
    const double y = above ? row.y - 8 : row.bottom() + 8;
    pen.bracket(left, right, y, above ? -5 : 5, Ink::Border);
    // Above the row, j's tag stands to the right.
    const double limit =
        above ? std::min(stage.columns.centre(stage.j) - 46, row.right()) : row.right();
    pen.text_if_free({(left + right) / 2, y + (above ? -12 : 11)}, {row.x, 0, limit - row.x, 0},
                     text, style);
  };
  const std::string prefix = pen.words("stage.prefix", part);
  const double apart = (matched - length) * stage.columns.pitch;
  const bool crowded = 2 * length > matched || apart < pen.width(prefix, style) + 12;
  bracket(matched - length, pen.words("stage.suffix", part), false);
  bracket(0, prefix, crowded);
}

}  // namespace

void draw_earlier_passes(const Stage& stage, Rect rect) {
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  bool explains_jump = now.event == Event::Jump && now.j > 0;
  rect.take_top(2);
  for (int number = now.counts.passes - (now.pass_open ? 1 : 0);
       number > 0 && rect.height >= kRowHeight; number--) {
    const Pass pass = pass_at(moment.run.trace, number);
    const Rect row = rect.take_top(kRowHeight, kRowGap);
    stage.heading(row, stage.pen.words("stage.pass", {{"number", number}}), kNoteStyle);
    stage.pen.hotspot(row, Hotspot::Target::Pass, number);
    draw_pass(stage.pen, stage.columns, row, moment.run.pattern, pass, [&](int k) {
      if (!explains_jump || k >= moment.before.j) return look_in_pass(pass, k);
      return k < now.j || k >= moment.before.j - now.j ? Look::Border : Look::Equal;
    });
    if (explains_jump) {
      draw_brackets(stage, row, pass);
      rect.take_top(kBracketHeight);
    }
    explains_jump = false;
  }
}

}  // namespace kmpviz
