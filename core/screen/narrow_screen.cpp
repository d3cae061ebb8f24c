// The layout for a phone or a small window. Upright, the parts stand one above another. On its
// side, the picture has the whole height, and the rest shares a column.
#include <algorithm>
#include <utility>

#include "core/screen/prose.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {
namespace {

constexpr Size kLeastUpright{360, 600};
constexpr Size kLeastOnSide{660, 320};
constexpr double kLeastAboveKeyboard = 300;
constexpr double kColumnWidth = 280;
constexpr double kStepButtonsHeight = 54;
constexpr double kNarrowNarrationHeight = 136;
constexpr double kLeastHeightForTimeline = 770;
constexpr TextStyle kNarrowTitleStyle{text_size::kLabel};
constexpr TextStyle kNarrowNoteStyle{text_size::kSmall};

double title_height(const std::string& title, double width) {
  return std::min(2, likely_lines(title, width, kNarrowTitleStyle)) * kNarrowTitleStyle.size *
         kLineSpacing;
}

double narrow_caption_height(const ScreenParts& parts, const Rect& room) {
  constexpr double kMostShare = 0.33;
  // A line's end is seldom full.
  constexpr double kFilledShare = 0.92;
  const int lines = likely_lines(parts.note, room.width * kFilledShare, kNarrowNoteStyle);
  return std::min(room.height * kMostShare, title_height(parts.title, room.width) + space::kHair +
                                                lines * kNarrowNoteStyle.size * kLineSpacing);
}

}  // namespace

void Screen::lay_out_narrow(Size pixels, const ScreenParts& parts, double density) {
  const auto scale_for = [&](Size least) {
    return std::min({density, pixels.width / least.width, pixels.height / least.height});
  };
  // What a keyboard leaves of an upright phone is as wide as before, so nothing shrinks or turns.
  const bool is_short = parts.above_keyboard && pixels.width < kLeastOnSide.width * density;
  const bool is_on_side = !is_short && pixels.width > pixels.height &&
                          scale_for(kLeastOnSide) >= scale_for(kLeastUpright);
  is_narrow = true;
  const Size least_upright{kLeastUpright.width,
                           is_short ? kLeastAboveKeyboard : kLeastUpright.height};
  scale = scale_for(is_on_side ? kLeastOnSide : least_upright);
  whole = {0, 0, pixels.width / scale, pixels.height / scale};
  Rect rest = panel = whole.inset(space::kSmall, space::kSmall);

  Rect beside = is_on_side ? rest.take_right(kColumnWidth, space::kSmall) : Rect();
  Rect& column = is_on_side ? beside : rest;
  if (is_short && parts.asks && parts.notices == 0) {
    // The question and the answer need all the room, and the rest returns with the keyboard's
    // going.
    transport = rest.take_bottom(kFingerHeight, space::kSmall);
    body = stage = rest;
    return;
  }
  (parts.page && !parts.controls ? header : places) = column.take_top(kFingerHeight, space::kSmall);
  if (parts.page || !parts.needs) {
    if (parts.notices > 0) notices = column.take_bottom(kNarrowNarrationHeight, space::kSmall);
    body = rest;
    if (parts.page) lay_out_page(rest, column, parts);
    (parts.side_in_front ? side : stage) = rest;
    return;
  }
  if (parts.chips) needs = column.take_top(kFingerHeight, space::kSmall);
  transport = column.take_bottom(kStepButtonsHeight, space::kSmall);
  const double caption_height = parts.caption ? narrow_caption_height(parts, rest) : 0;
  if (whole.height - caption_height - needs.height >= kLeastHeightForTimeline)
    timeline = column.take_bottom(kFingerHeight, space::kSmall);
  body = rest;
  narration = is_on_side ? column : column.take_bottom(kNarrowNarrationHeight, space::kSmall);
  if (parts.notices > 0) {
    notices = std::exchange(narration, Rect());
    panel = is_on_side ? rest : Rect{panel.x, panel.y, panel.width, notices.y - 2 * space::kSmall};
    body = rest;
  }
  if (parts.caption) caption = rest.take_top(caption_height, space::kTight);
  (parts.side_in_front ? side : stage) = rest;
}

void draw_narrow_narration(Pen& pen, const Rect& card, const Narration& narration) {
  Rect rest = card.inset(space::kMedium, space::kTight);
  const auto height_at = [&](const std::string& text, double size) {
    return static_cast<double>(pen.wrap(text, rest.width, {size}).size()) * size * kLineSpacing;
  };
  const double for_why = narration.why.empty() ? 0 : height_at(narration.why, text_size::kSmall);
  const double for_what =
      std::max(rest.height - for_why,
               std::min(height_at(narration.what, text_size::kSmall) + 1, rest.height / 2));
  rest.take_top(pen.paragraph(Rect(rest).take_top(for_what), narration.what, {text_size::kTitle}));
  pen.paragraph(rest, narration.why, {text_size::kLabel, Ink::Muted});
}

void draw_narrow_caption(Pen& pen, const Rect& rect, const std::string& title,
                         const std::string& note) {
  Rect rest = rect;
  rest.take_top(pen.paragraph(Rect(rest).take_top(title_height(title, rest.width) + 1),
                              as_one_line(title), kNarrowTitleStyle),
                space::kHair);
  set_prose(pen, note, {rest.width, rest.height + space::kTight}, kNarrowNoteStyle).draw(pen, rest);
}

}  // namespace kmpviz
