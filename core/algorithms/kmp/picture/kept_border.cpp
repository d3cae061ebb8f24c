#include <algorithm>
#include "core/algorithms/kmp/picture/pieces.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

constexpr TextStyle kBracketStyle{text_size::kNote, Ink::Border};

std::string bracket_name(const Stage& stage, const char* key, int length) {
  constexpr int kMostSymbols = 9;
  return stage.pen.words(key,
                         {{"part", excerpt(stage.moment.run.pattern, 0, length, kMostSymbols)}});
}

// Side by side where they and their names stand apart, and otherwise one under the other.
void draw_prefix_and_suffix(const Stage& stage) {
  constexpr double kSecondLevel = 18;
  const Moment& jump = stage.moment;
  const Rect& room = stage.rows.between;
  const int kept = jump.now.carried;
  const double apart = stage.columns.x(jump.now.shift) - stage.columns.x(jump.before.shift);
  const double name_width =
      stage.pen.width(bracket_name(stage, "stage.prefix", kept), kBracketStyle);
  const bool is_level = kept <= jump.slide() && apart >= name_width + space::kWide;
  const Naming naming = is_level ? Naming::Across : Naming::AtEnd;
  const double y = room.y + space::kSmall;
  draw_bracket(stage, {"stage.prefix", static_cast<double>(jump.before.shift), kept, y, Side::Below,
                       room.right(), naming});
  draw_bracket(stage, {"stage.suffix", static_cast<double>(jump.now.shift), kept,
                       is_level ? y : y + kSecondLevel, Side::Below, room.right(), naming});
}

// Right of the row before, if it ends soon enough.
void say_what_is_known(const Stage& stage) {
  constexpr int kMostSymbols = 9;
  const Moment& jump = stage.moment;
  const std::string text = stage.pen.words(
      "proof.known",
      {{"matched", excerpt(jump.run.pattern, 0, jump.before.matched.size(), kMostSymbols)}});
  Rect room = stage.rows.before;
  room.take_left(stage.columns.x(jump.before.shift + jump.run.pattern.size()) - room.x,
                 space::kWide);
  // It may take two lines.
  if (room.width > stage.pen.width(text, kNoteStyle) * 2 / 3)
    stage.pen.paragraph(room, text, kNoteStyle, Standing::Middle);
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
  const double edge = stage.columns.left - stage.frame.heading_width();
  const Pen::Spot across{
      {(left + right) / 2, bracket.y + away * kNameDistance}, edge, bracket.limit};
  const Pen::Spot behind{{right, bracket.y}, right + space::kMedium, bracket.limit};
  const Pen::Spot in_front{{left, bracket.y}, edge, left - space::kMedium};
  stage.pen.text_where_free({bracket.naming == Naming::Across ? across : behind, in_front},
                            bracket_name(stage, bracket.key, bracket.length), kBracketStyle);
}

Look look_before_jump(const Moment& jump, int k) {
  const int matched = jump.before.matched.size();
  const int kept = jump.now.carried;
  return k < kept || (k >= matched - kept && k < matched) ? Look::Border
                                                          : look_as_read(jump.before, k);
}

void draw_kept_border(const Stage& stage) {
  draw_row_before(stage, [&](int k) { return look_before_jump(stage.moment, k); });
  if (stage.rows.ruled_out > 0) {
    say_what_is_known(stage);
    draw_skipped_rows(stage);
  } else if (stage.moment.now.carried > 0) {
    draw_prefix_and_suffix(stage);
  }
}

}  // namespace kmpviz::kmp
