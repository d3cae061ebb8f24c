#include "core/lesson/playing.hpp"
#include <algorithm>
#include "core/screen/prose.hpp"

namespace kmpviz {

int opening_step(const ViewPage& page, const Replay& replay) {
  return std::min(page.view.step, closing_step(page, replay));
}

int closing_step(const ViewPage& page, const Replay& replay) {
  return std::min(page.last_step.value_or(replay.last_step()), replay.last_step());
}

int stop_in_page(const ViewPage& page, const Replay& replay, int step, int count) {
  int stop = replay.stop_after(step, count, page.view.pace);
  for (const int edge : {opening_step(page, replay), closing_step(page, replay)}) {
    const bool is_passed = std::min(step, stop) < edge && edge < std::max(step, stop);
    if (is_passed || (count == 0 && edge == step)) stop = edge;
  }
  return stop;
}

std::vector<int> stops_of(const ViewPage& page, const Replay& replay, int most) {
  std::vector<int> stops{opening_step(page, replay)};
  while (stops.back() < closing_step(page, replay) && std::ssize(stops) < most)
    stops.push_back(stop_in_page(page, replay, stops.back(), 1));
  return stops;
}

Frame without_parts(Frame frame, const PageParts& hidden) {
  frame.bare = frame.bare || hidden.contains(PagePart::Notes);
  frame.hides_table = hidden.contains(PagePart::Table);
  return frame;
}

Reply reply_on_page(const Caption& caption, const Task& task, const Attempt& attempt,
                    const Words& words) {
  const std::string& own = caption.reply.in(words.language());
  if (task.is_right(attempt) && !own.empty()) return {own, Ink::Equal};
  return task.reply(attempt, words);
}

Narration narration_on_page(const Caption& caption, const Replay& replay, const Frame& frame,
                            int closing, const Words& words) {
  const std::string& own = caption.reply.in(words.language());
  if (frame.step == closing && !own.empty()) return {own};
  Narration said = replay.narration(frame, words);
  if (frame.bare) said.why.clear();
  return said;
}

void draw_text_page(Pen& pen, const Screen& screen, const Caption& caption) {
  // All are shares of the card, so that the page looks the same on any screen.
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
  const SetProse title = set_prose(pen, caption.title.in(language),
                                   {room.width, unit * kTitleRoomShare}, {unit * kTitleSizeShare});
  const std::string& written = caption.note.in(language);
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
