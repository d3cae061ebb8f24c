// The passes that are over, under the two rows.
#include <algorithm>

#include "core/picture/passes_figure.hpp"
#include "core/picture/stage.hpp"

namespace kmpviz {

void draw_earlier_passes(const Stage& stage) {
  constexpr double kRowGap = 3;
  constexpr double kTallestShare = 0.6;  // of the rows above
  const State& now = stage.moment.now;
  Rect rest = stage.rows.below;
  rest.take_top(space::kHair);
  // They grow if all that the run will have still fit.
  const int most = std::max(1, stage.moment.run.trace.totals(Phase::Search).passes - 1);
  const double height = confine(rest.height / most - kRowGap, row_height::kCompact,
                                stage.rows.subject.height * kTallestShare);
  const int over = now.counts.passes - (now.pass == PassSoFar::NotBegun ? 0 : 1);
  for (int number = over; number > 0 && rest.height >= height; number--) {
    const Pass pass = pass_at(stage.moment.run.trace, number);
    if (stage.frame.narrow && pass.shift + pass.covered().end <= stage.columns.begin()) return;
    const Rect row = rest.take_top(height, kRowGap);
    stage.heading(row, stage.pen.words("stage.pass", {{"number", number}}), kNoteStyle);
    stage.pen.hotspot(row, Hotspot::Target::Pass, number);
    draw_pass(stage.pen, stage.columns, row, stage.moment.run.pattern, pass.shift, pass.covered(),
              [&](int k) { return look_in_pass(pass, k); });
  }
}

}  // namespace kmpviz
