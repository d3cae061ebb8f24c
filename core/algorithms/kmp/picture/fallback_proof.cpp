// Why the table may look itself up. The long border stands on both rows. Its own border is its
// start (1) and its end (2), and that end is also the end of the upper row (3).
#include <algorithm>
#include <array>
#include "core/algorithms/kmp/picture/pieces.hpp"
#include "core/text/visible.hpp"

namespace kmpviz::kmp {
namespace {

constexpr double kBadgeRadius = 9.5;
constexpr int kMostNamed = 8;

// Letters, since numbers would be taken for indices.
void draw_badge(Pen& pen, Point centre, char letter) {
  pen.disc(centre, kBadgeRadius, Ink::Border);
  pen.text(centre, Align::Centre, std::string(1, letter),
           {text_size::kTiny, Ink::OnAccent, Font::MonoBold});
}

// A letter at the start of a copy of the kept border, and a line along that edge to its end.
void mark_copy(const Stage& stage, char letter, int start, double y) {
  const Columns& columns = stage.columns;
  if (!columns.shows(start)) return;
  const double left = columns.x(start) + space::kHair;
  stage.pen.line(
      {{left, y}, {columns.clamped_x(start + stage.moment.now.carried) - space::kTight, y}},
      Ink::Border, stroke::kBold);
  draw_badge(stage.pen, {left, y + space::kTight}, letter);
}

struct Claim {
  const char* key;
  char first = 0;  // the two copies that it says are equal; 0 if there are none
  char second = 0;
};

void draw_claim(Pen& pen, Rect rect, const Claim& claim, const Args& args, const TextStyle& style) {
  constexpr double kEqualsWidth = 18;
  if (claim.first != 0) {
    draw_badge(pen, rect.take_left(2 * kBadgeRadius).centre(), claim.first);
    pen.text(rect.take_left(kEqualsWidth).centre(), Align::Centre, "=",
             {text_size::kLabel, Ink::Border, Font::MonoBold});
    draw_badge(pen, rect.take_left(2 * kBadgeRadius, space::kMedium).centre(), claim.second);
  }
  pen.paragraph(rect, pen.words(claim.key, args), style, Standing::Middle);
}

}  // namespace

bool proves_fallback(const Stage& stage) {
  return stage.moment.in_table() && stage.rows.is_unfolded() &&
         shows_proof(stage.moment, stage.frame);
}

void frame_long_border(const Stage& stage, const Columns& columns, const Rect& row, int start) {
  const double left = columns.clamped_x(start);
  const double right = columns.clamped_x(start + stage.moment.before.matched.size());
  if (right > left)
    stage.pen.dashed_box(Rect{left, row.y, right - left, row.height}.inset(0, -stroke::kNormal),
                         Ink::Equal, stroke::kNormal);
}

void mark_fallback(const Stage& stage) {
  Pen& pen = stage.pen;
  const Moment& jump = stage.moment;
  const Rows& rows = stage.rows;
  const int start = jump.before.shift;
  frame_long_border(stage, stage.columns, rows.subject, start);
  frame_long_border(stage, stage.columns, rows.before, start);

  const std::string compared =
      pen.words("proof.compared",
                {{"long", excerpt(jump.run.pattern, 0, jump.before.matched.size(), kMostNamed)}});
  const TextStyle style{text_size::kNote, Ink::Equal};
  const double right = stage.columns.clamped_x(start) - space::kMargin;
  if (right - pen.width(compared, style) >= stage.columns.left)
    pen.text({right, rows.before.centre().y}, Align::Right, compared, style);

  if (jump.now.carried == 0) return;
  // Where the two copies in the long border overlap, the first is marked from below.
  const bool overlap = jump.now.carried > jump.slide();
  mark_copy(stage, 'X', start, overlap ? rows.before.bottom() : rows.before.y);
  mark_copy(stage, 'Y', jump.now.shift, rows.before.y);
  mark_copy(stage, 'Z', jump.now.shift, rows.subject.y);
  mark_copy(stage, 'X', jump.now.shift, rows.pattern.y);
}

void draw_fallback_argument(const Form& form, const Stage& stage, const Rect& rect) {
  const Moment& jump = stage.moment;
  const int read = form.entry_read(jump);
  const Args args{{"read", stage.shown(read)},
                  {"value", jump.run.shown_value(jump.run.trace.table()[read])},
                  {"long", excerpt(jump.run.pattern, 0, jump.before.matched.size(), kMostNamed)},
                  {"kept", excerpt(jump.run.pattern, 0, jump.now.carried, kMostNamed)}};
  const std::array<Claim, 3> with_border{
      {{"proof.own_border", 'X', 'Y'}, {"proof.same", 'Y', 'Z'}, {"proof.so_kept", 'X', 'Z'}}};
  const std::array<Claim, 3> with_none{
      {{"proof.same"},
       {skips_a_border(form, jump) ? "proof.no_useful_border" : "proof.no_own_border"},
       {"proof.so_none"}}};
  const std::array<Claim, 3>& claims = jump.now.carried > 0 ? with_border : with_none;

  Rect rest = rect;
  const bool in_lines = rect == stage.aside || stage.frame.narrow;
  for (const Claim& claim : claims) {
    const Rect slot = in_lines ? rest.take_top(rect.height / 3)
                               : rest.take_left(rect.width / 3 - space::kMedium, space::kMedium);
    draw_claim(stage.pen, slot, claim, args,
               {in_lines ? text_size::kLabel : text_size::kNote,
                &claim == &claims.back() ? Ink::Text : Ink::Muted});
  }
}

}  // namespace kmpviz::kmp
