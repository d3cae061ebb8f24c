#include <algorithm>
#include "core/algorithms/kmp/forms/sites.hpp"
#include "core/algorithms/kmp/picture/pieces.hpp"

namespace kmpviz::kmp {
namespace {

constexpr double kBracketRoom = 28;

// The border that a write is about, named on both rows.
void name_border(const Stage& stage, const Rect& i_tag) {
  const State& now = stage.moment.now;
  const Rows& rows = stage.rows;
  const int border = now.matched.size();
  draw_bracket(stage, {"stage.suffix", static_cast<double>(now.shift), border,
                       rows.indices.y + stroke::kHair, Side::Above, i_tag.x - space::kSmall});
  draw_bracket(stage, {"stage.prefix", stage.shift, border, rows.below.y + space::kSmall,
                       Side::Below, rows.below.right()});
}

}  // namespace

void draw_building(const Form& form, const Stage& stage) {
  const Words& words = stage.pen.words;
  const Moment& moment = stage.moment;
  const State& now = moment.now;
  const bool is_unfolded = stage.rows.is_unfolded();
  const bool writes_border = now.is(kWrite) && now.matched.size() > 0;
  const Rect i_tag = draw_alignment(
      stage,
      {words("stage.suffix_row"), words(is_unfolded ? "stage.after_fallback" : "stage.prefix_row")},
      [&](int k) {
        return writes_border && now.matched.contains(k) ? Look::Border : look_at(now, k);
      });
  if (stage.columns.is_strip() || !stage.is_settled) return;

  Rect below = stage.rows.below;
  if (is_unfolded) {
    draw_row_before(stage, [&](int k) { return look_before_jump(moment, k); });
  } else {
    below.take_top(kBracketRoom);
  }
  if (writes_border) name_border(stage, i_tag);
  if (proves_fallback(stage)) {
    mark_fallback(stage);
    if (stage.aside.width < kProofAsideWidth) return draw_fallback_argument(form, stage, below);
  }
  if (!stage.frame.conceal && now.i < moment.run.pattern.size()) {
    // At the foot, where it stays put when a jump unfolds.
    draw_fallback_chain(
        form, stage,
        below.inset(0, space::kTight).take_bottom(std::min(row_height::kPointer, below.height)));
  }
}

}  // namespace kmpviz::kmp
