// The passes that are over, under the two rows.
#include "core/picture/passes_figure.hpp"
#include "core/picture/stage.hpp"

namespace kmpviz {

void draw_earlier_passes(const Stage& stage) {
  constexpr double kRowGap = 3;
  const State& now = stage.moment.now;
  Rect rest = stage.rows.below;
  rest.take_top(space::kHair);
  const int over = now.counts.passes - (now.pass == PassSoFar::NotBegun ? 0 : 1);
  for (int number = over; number > 0 && rest.height >= row_height::kCompact; number--) {
    const Pass pass = pass_at(stage.moment.run.trace, number);
    if (stage.frame.narrow && pass.shift + pass.covered().end <= stage.columns.begin()) return;
    const Rect row = rest.take_top(row_height::kCompact, kRowGap);
    stage.heading(row, stage.pen.words("stage.pass", {{"number", number}}), kNoteStyle);
    stage.pen.hotspot(row, Hotspot::Target::Pass, number);
    draw_pass(stage.pen, stage.columns, row, stage.moment.run.pattern, pass.shift, pass.covered(),
              [&](int k) { return look_in_pass(pass, k); });
  }
}

}  // namespace kmpviz
