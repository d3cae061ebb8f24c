// The passes that are over, under the two rows.
#include "core/stage/passes_figure.hpp"
#include "core/stage/stage.hpp"

namespace kmpviz {

Rect draw_earlier_pass(const Stage& stage, Rect& rest, const Pass& pass,
                       const std::function<Look(int)>& look_of) {
  constexpr double kRowGap = 3;
  const Rect row = rest.take_top(row_height::kCompact, kRowGap);
  stage.heading(row, stage.pen.words("stage.pass", {{"number", pass.number}}), kNoteStyle);
  stage.pen.hotspot(row, Hotspot::Target::Pass, pass.number);
  draw_pass(stage.pen, stage.columns, row, stage.moment.run.pattern, pass.shift, pass.covered(),
            look_of);
  return row;
}

void draw_earlier_passes(const Stage& stage, Rect rect, int left_out) {
  const State& now = stage.moment.now;
  const int over = now.counts.passes - (now.pass == PassSoFar::NotBegun ? 0 : 1);
  for (int number = over - left_out; number > 0 && rect.height >= row_height::kCompact; number--) {
    const Pass pass = pass_at(stage.moment.run.trace, number);
    draw_earlier_pass(stage, rect, pass, [&](int k) { return look_in_pass(pass, k); });
  }
}

}  // namespace kmpviz
