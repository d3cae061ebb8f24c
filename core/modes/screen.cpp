#include "core/modes/screen.hpp"

#include <algorithm>

namespace kmpviz {
namespace {

// The least room that the layout needs. With fewer parts it needs less, so all is drawn larger.
Size least_size(const ScreenParts& parts) {
  if (parts.controls) return {1120, 720};
  return {parts.side ? 1080.0 : 800.0,
          456.0 + (parts.narration ? 84 : 0) + (parts.caption ? 36 : 0)};
}

void draw_narration(Pen& pen, const Rect& rect, const Narration& narration) {
  pen.card(rect);
  Rect rest = rect.inset(20, 3);
  rest.take_top(4);
  const double size = rect.height * 0.29;
  pen.paragraph(rest.take_top(size * 1.4), narration.what, {size}, Standing::Middle);
  pen.paragraph(rest, narration.why, {size * 0.8, Ink::Muted}, Standing::Middle);
}

}  // namespace

Screen::Screen(Size pixels, const ScreenParts& parts) {
  constexpr double kGap = 8;
  const Size least = least_size(parts);
  pixels = {std::max(pixels.width, 1.0), std::max(pixels.height, 1.0)};
  scale = std::min(pixels.width / least.width, pixels.height / least.height);
  whole = {0, 0, pixels.width / scale, pixels.height / scale};
  Rect rest = whole.inset(parts.controls ? 16 : 10, 10);
  if (parts.controls) {
    inputs = rest.take_top(33, kGap);
    options = rest.take_top(32, kGap);
    transport = rest.take_bottom(46, kGap);
  }
  if (parts.narration) {
    const double height = std::clamp(whole.height * 0.108, 76.0, 96.0);
    narration = rest.take_bottom(height * (1 + 0.12 * std::max(0, parts.zoom)), kGap);
  }
  if (parts.caption) caption = rest.take_top(30, 6);
  if (parts.side) side = rest.take_right(std::clamp(rest.width * 0.31, 345.0, 460.0), 10);
  stage = rest;
}

void draw_caption(Pen& pen, const Rect& rect, const std::string& title, const std::string& note) {
  Rect rest = rect.inset(4, 0);
  const Rect heading{rest.x, rest.y, note.empty() ? rest.width : rest.width * 0.4, rest.height};
  if (!title.empty()) rest.take_left(pen.fit(heading, Align::Left, title, {17}).width, 14);
  pen.paragraph(rest.inset(0, -3), note, {15, Ink::Muted}, Standing::Middle);
}

void draw_replay(Pen& pen, const Screen& screen, const Replay& replay, const View& view) {
  if (!screen.stage.empty()) {
    pen.card(screen.stage);
    replay.draw_stage(pen, screen.stage, view);
  }
  if (!screen.side.empty()) {
    pen.card(screen.side);
    replay.draw_side(pen, screen.side, view);
  }
  if (!screen.narration.empty()) {
    draw_narration(pen, screen.narration, replay.narration(view, pen.words));
  }
}

}  // namespace kmpviz
