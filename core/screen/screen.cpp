#include "core/screen/screen.hpp"

#include <algorithm>
#include "core/screen/prose.hpp"

namespace kmpviz {
namespace {

constexpr double kScreenMargin = 10;
constexpr double kCaptionHeight = 30;
constexpr double kLeastNarration = 76;
// A side card that asks for more than its usual width leaves this much to the stage.
constexpr double kLeastBesideSide = 630;
constexpr TextStyle kCaptionTitleStyle{text_size::kTitle};
constexpr TextStyle kCaptionNoteStyle{text_size::kBody};

// The least room that the layout needs. With fewer parts it needs less, so all is drawn larger.
Size least_size(const ScreenParts& parts) {
  constexpr Size kWithControls{1120, 720};
  constexpr Size kStageAlone{800, 456};
  constexpr double kForSide = 280;
  constexpr double kPresentedPageHeight = 600;
  if (parts.controls || parts.page_buttons) return kWithControls;
  if (parts.page) return {kWithControls.width, kPresentedPageHeight};
  const double with_side = std::max(kStageAlone.width + kForSide,
                                    kLeastBesideSide + parts.side_width + 3 * kScreenMargin);
  return {parts.side ? with_side : kStageAlone.width,
          kStageAlone.height + (parts.narration ? kLeastNarration + space::kMedium : 0) +
              (parts.caption ? kCaptionHeight + space::kSmall : 0)};
}

double narration_height(const Rect& whole, int zoom) {
  constexpr double kShare = 0.108;
  constexpr double kMost = 96;
  constexpr double kGrowthAZoom = 0.12;
  return std::clamp(whole.height * kShare, kLeastNarration, kMost) *
         (1 + kGrowthAZoom * std::max(0, zoom));
}

// The stage gives up the room for a long note, so that all else keeps its size from page to page.
double caption_height(const ScreenParts& parts, double width) {
  constexpr int kMostNoteLines = 4;
  const double beside_title =
      width - likely_width(parts.title, kCaptionTitleStyle) - 2 * space::kWide;
  if (parts.note.empty() ||
      (beside_title > width / 2 && likely_lines(parts.note, beside_title, kCaptionNoteStyle) == 1))
    return kCaptionHeight;
  const int lines = std::min(kMostNoteLines, likely_lines(parts.note, width, kCaptionNoteStyle));
  return kCaptionHeight + lines * kCaptionNoteStyle.size * kLineSpacing;
}

double side_width(const Rect& rest, double wanted) {
  constexpr double kShare = 0.31;
  constexpr double kLeast = 345;
  constexpr double kMost = 460;
  return confine(wanted, std::clamp(rest.width * kShare, kLeast, kMost),
                 rest.width - kScreenMargin - kLeastBesideSide);
}

void draw_narration(Pen& pen, const Rect& rect, const Narration& narration) {
  constexpr double kWhatShare = 0.29;  // of the card's height
  constexpr double kWhatLine = 1.4;
  constexpr double kWhyShare = 0.8;  // of the first line's size
  Rect rest = rect.inset(space::kMargin, stroke::kBold);
  rest.take_top(space::kTight);
  const double size = rect.height * kWhatShare;
  pen.paragraph(rest.take_top(size * kWhatLine), narration.what, {size}, Standing::Middle);
  pen.paragraph(rest, narration.why, {size * kWhyShare, Ink::Muted}, Standing::Middle);
}

}  // namespace

Screen::Screen(Size pixels, const ScreenParts& parts, std::optional<double> density) {
  constexpr double kLeastReadableScale = 0.73;
  const Size least = least_size(parts);
  pixels = {std::max(pixels.width, 1.0), std::max(pixels.height, 1.0)};
  scale = std::min(pixels.width / std::max(least.width, parts.least_width),
                   pixels.height / least.height);
  if (density && scale < *density * kLeastReadableScale) {
    lay_out_narrow(pixels, parts, *density);
    return;
  }
  constexpr double kStripWidth = 184;
  constexpr double kPageWordsHeight = 68;
  if (parts.strip)
    scale = std::min(scale, pixels.width / (least.width + kStripWidth - 2 * space::kMedium));
  whole = {0, 0, pixels.width / scale, pixels.height / scale};
  constexpr double kToolbarHeight = 32;
  constexpr double kTransportHeight = 46;
  Rect rest =
      whole.inset(parts.controls || parts.page ? 2 * space::kMedium : kScreenMargin, kScreenMargin);
  panel = rest;
  panel.take_top(kToolbarHeight + stroke::kHair, space::kMedium);
  if (parts.controls) {
    places = rest.take_top(kToolbarHeight + stroke::kHair, space::kMedium);
    if (parts.needs) needs = rest.take_top(kToolbarHeight, space::kMedium);
  } else if (parts.page) {
    header = rest.take_top(kToolbarHeight, space::kTight);
  }
  if (!parts.page && parts.controls && parts.needs)
    transport = rest.take_bottom(kTransportHeight, space::kMedium);
  if (parts.notices > 0) {
    notices = rest.take_bottom(parts.notices * (kNoticeHeight + space::kTight) - space::kTight,
                               space::kSmall);
  }
  panel.height = (notices.empty() ? whole.bottom() : notices.y) - space::kMedium - panel.y;
  if (parts.strip) strip = rest.take_left(kStripWidth, space::kMedium);
  body = rest;
  if (parts.page) {
    lay_out_page(rest, rest, parts);
  } else {
    if (parts.narration)
      narration = rest.take_bottom(narration_height(whole, parts.zoom), space::kMedium);
    if (parts.caption)
      caption = rest.take_top(
          parts.page_words ? kPageWordsHeight : caption_height(parts, rest.width), space::kSmall);
  }
  if (parts.side) side = rest.take_right(side_width(rest, parts.side_width), kScreenMargin);
  stage = rest;
}

Frame Screen::suited(Frame frame) const {
  constexpr double kLeastUsualWidth = 680;
  frame.large = places.empty();
  frame.narrow = is_narrow && std::max(stage.width, side.width) < kLeastUsualWidth;
  return frame;
}

Rect Screen::side_control() const {
  constexpr Size kControl{146, 30};
  constexpr Size kMargin{12, 9};
  return side.inset(kMargin.width, kMargin.height)
      .take_top(is_narrow ? kFingerHeight : kControl.height)
      .take_right(kControl.width);
}

void draw_caption(Pen& pen, const Rect& rect, const std::string& title, const std::string& note) {
  Rect rest = rect.inset(space::kTight, 0);
  const bool is_one_line = rect.height <= kCaptionHeight;
  Rect heading = is_one_line ? rest : rest.take_top(kCaptionHeight);
  if (is_one_line && !note.empty()) heading.width /= 2;
  if (!title.empty()) {
    const Rect taken = pen.fit(heading, Align::Left, as_one_line(title), kCaptionTitleStyle);
    if (is_one_line) rest.take_left(taken.width, space::kWide);
  }
  // A note that turns out a line longer may use the gap below.
  const SetProse set =
      set_prose(pen, note, {rest.width, rest.height + space::kSmall}, kCaptionNoteStyle);
  set.draw(pen, is_one_line ? rest.middle(set.height()) : rest);
}

void draw_replay(Pen& pen, const Screen& screen, const Replay& replay, const Frame& frame) {
  if (!screen.stage.empty()) {
    pen.card(screen.stage);
    replay.draw_stage(pen, screen.stage, screen.suited(frame));
  }
  if (!screen.side.empty()) {
    pen.card(screen.side);
    replay.draw_side(pen, screen.side, screen.side_control(), frame);
  }
  if (screen.narration.empty()) return;
  const Narration narration = replay.narration(frame, pen.words);
  pen.card(screen.narration);
  if (screen.is_narrow) return draw_narrow_narration(pen, screen.narration, narration);
  draw_narration(pen, screen.narration, narration);
}

}  // namespace kmpviz
