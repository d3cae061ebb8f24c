#include <algorithm>

#include "core/algorithms/kmp/picture/picture.hpp"
#include "core/stage/passes_figure.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

constexpr TextStyle kBracketStyle{text_size::kNote, Ink::Border};

std::string bracket_name(const Stage& stage, const char* key, int length) {
  constexpr int kMostSymbols = 9;
  return stage.pen.words(key,
                         {{"part", excerpt(stage.moment.run.pattern, 0, length, kMostSymbols)}});
}

}  // namespace

void draw_bracket(const Stage& stage, const Bracket& bracket) {
  constexpr double kInset = 3;
  constexpr double kNameDistance = 12;
  const double left = stage.columns.clamped_x(bracket.start) + kInset;
  const double right = stage.columns.clamped_x(bracket.start + bracket.length) - kInset;
  if (right <= left) return;
  const double away = bracket.side == Side::Above ? -1 : 1;
  stage.pen.bracket(left, right, bracket.y, away * space::kSmall, Ink::Border);
  stage.pen.text_where_free(
      {{{(left + right) / 2, bracket.y + away * kNameDistance},
        stage.columns.left - column_width::kHeading,
        bracket.limit},
       {{left, bracket.y - away * row_height::kIndex}, stage.columns.left, left - space::kWide}},
      bracket_name(stage, bracket.key, bracket.length), kBracketStyle);
}

int draw_kept_border(const Stage& stage, Rect& rest) {
  constexpr double kBracketHeight = 28;
  constexpr double kHalfTag = 46;
  const State& now = stage.moment.now;
  const int kept = now.carried;
  const int matched = stage.moment.before.matched.size();
  if (now.kind() != Kind::Jump || kept == 0) return 0;

  const Pass pass = pass_at(stage.moment.run.trace, now.counts.passes);
  const Rect row = draw_earlier_pass(stage, rest, pass, [&](int k) {
    if (k >= matched) return look_in_pass(pass, k);
    return k < kept || k >= matched - kept ? Look::Border : Look::Equal;
  });
  rest.take_top(kBracketHeight);

  const double below = row.bottom() + space::kMedium;
  const double apart = (matched - kept) * stage.columns.pitch;
  const double name_width =
      stage.pen.width(bracket_name(stage, "stage.prefix", kept), kBracketStyle);
  const double start = pass.shift;
  draw_bracket(stage,
               {"stage.suffix", start + matched - kept, kept, below, Side::Below, row.right()});
  if (2 * kept <= matched && apart >= name_width + space::kWide) {
    draw_bracket(stage, {"stage.prefix", start, kept, below, Side::Below, row.right()});
  } else {
    // Above the row, j's tag stands to the right.
    const double limit = std::min(stage.columns.centre(stage.j) - kHalfTag, row.right());
    draw_bracket(stage, {"stage.prefix", start, kept, row.y - space::kMedium, Side::Above, limit});
  }
  return 1;
}

}  // namespace kmpviz::kmp
