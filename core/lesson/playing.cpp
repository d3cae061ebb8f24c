#include "core/lesson/playing.hpp"
#include <algorithm>
#include "core/screen/prose.hpp"

namespace kmpviz {

int opening_step(const Slide& slide, const Replay& replay) {
  return std::min(slide.step, closing_step(slide, replay));
}

int closing_step(const Slide& slide, const Replay& replay) {
  if (slide.text_only) return 0;
  return std::min(slide.last_step.value_or(replay.last_step()), replay.last_step());
}

int stop_in_slide(const Slide& slide, const Replay& replay, int step, int count) {
  int stop = replay.stop_after(step, count, slide.pace);
  for (const int edge : {opening_step(slide, replay), closing_step(slide, replay)}) {
    const bool is_passed = std::min(step, stop) < edge && edge < std::max(step, stop);
    if (is_passed || (count == 0 && edge == step)) stop = edge;
  }
  return stop;
}

std::vector<int> stops_of(const Slide& slide, const Replay& replay, int most) {
  std::vector<int> stops{opening_step(slide, replay)};
  while (stops.back() < closing_step(slide, replay) && std::ssize(stops) < most)
    stops.push_back(stop_in_slide(slide, replay, stops.back(), 1));
  return stops;
}

void draw_text_slide(Pen& pen, const Screen& screen, const Slide& slide) {
  // All are shares of the card, so that the slide looks the same on any screen.
  constexpr double kMarginShare = 0.08;
  constexpr double kTitleSizeShare = 0.08;
  constexpr double kNoteSizeShare = 0.052;
  constexpr double kTitleRoomShare = 0.26;
  constexpr double kGapShare = 0.07;
  constexpr double kWidestShape = 16.0 / 9;

  const Rect& card = screen.body;
  pen.card(card);
  constexpr double kNarrowUnit = 330;
  const double unit =
      screen.is_narrow ? kNarrowUnit : std::min(card.height, card.width / kWidestShape);
  const Rect room = screen.is_narrow
                        ? card.inset(space::kWide, space::kWide)
                        : card.inset(card.width * kMarginShare, card.height * kMarginShare);
  const Language language = pen.words.language();
  const SetProse title = set_prose(pen, slide.title.in(language),
                                   {room.width, unit * kTitleRoomShare}, {unit * kTitleSizeShare});
  const std::string& written = slide.note.in(language);
  if (written.empty()) return title.draw(pen, room.middle(title.height()), Align::Centre);

  const double gap = title.lines.empty() ? 0 : unit * kGapShare;
  const SetProse note = set_prose(pen, written, {room.width, room.height - title.height() - gap},
                                  {unit * kNoteSizeShare});
  Rect rest = room.middle(title.height() + gap + note.height());
  title.draw(pen, rest.take_top(title.height()));
  if (gap > 0) pen.rule(rest.take_top(gap).middle(0));
  note.draw(pen, rest);
}

}  // namespace kmpviz
