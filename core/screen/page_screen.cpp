// A lesson's page: one large sentence above the picture, and one reply under it.

#include <algorithm>

#include "core/screen/prose.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {
namespace {

struct PageStyle {
  TextStyle sentence;
  int least_sentence_lines;  // so that the picture keeps its place from page to page
  double reply_size;
  double reply_height;
  double footer_height;
  double answer_height;  // on a phone its field stands above its buttons
};
constexpr PageStyle kWidePage{{26}, 2, 23, 62, 46, 52};
constexpr PageStyle kNarrowPage{
    {text_size::kTitle}, 3, text_size::kBody, 70, 48, 2 * kFingerHeight + space::kSmall};

const PageStyle& page_style(const Screen& screen) {
  return screen.is_narrow ? kNarrowPage : kWidePage;
}

// Lines in the middle of their room read best when they are about equally long.
SetProse set_evenly(Pen& pen, const std::string& text, Size room, const TextStyle& style) {
  constexpr double kNarrowing = 0.95;
  constexpr int kMostTries = 13;  // which reach half the width
  room.width -= 2 * space::kTight;
  SetProse set = set_prose(pen, text, room, style);
  if (set.lines.size() < 2 || text.find('\n') != std::string::npos ||
      set.lines.back().ends_with("…"))
    return set;
  const std::string line = as_one_line(text);
  double width = room.width;
  for (int tried = 0; tried < kMostTries; tried++) {
    width *= kNarrowing;
    std::vector<std::string> lines = pen.wrap(line, width, set.style);
    if (lines.size() > set.lines.size()) break;
    set.lines = std::move(lines);
  }
  return set;
}

}  // namespace

void Screen::lay_out_page(Rect& picture, Rect& column, const ScreenParts& parts) {
  constexpr double kMostSentenceShare = 0.3;
  // A line's end is seldom full.
  constexpr double kFilledShare = 0.93;
  constexpr double kMoreForReason = 50;
  const PageStyle& style = page_style(*this);
  // A phone has no keys to turn the page with, so it keeps its buttons while presenting.
  if ((parts.page_buttons || is_narrow) && parts.turns_pages)
    footer = column.take_bottom(style.footer_height, space::kSmall);
  if (parts.asks) transport = column.take_bottom(style.answer_height, space::kSmall);
  body = picture;
  const int lines = std::max(style.least_sentence_lines,
                             likely_lines(parts.note, column.width * kFilledShare, style.sentence));
  const bool is_beside = &picture != &column;
  caption = column.take_top(is_beside ? column.height / 2
                                      : std::min(lines * style.sentence.size * kLineSpacing + 1,
                                                 column.height * kMostSentenceShare),
                            space::kSmall);
  if (parts.presented) return;
  reply = is_beside ? column
                    : column.take_bottom(
                          style.reply_height +
                              (parts.asks || (is_narrow && parts.narration) ? kMoreForReason : 0),
                          space::kSmall);
}

void draw_sentence(Pen& pen, const Screen& screen, const std::string& sentence) {
  const Rect& room = screen.caption;
  const SetProse set =
      set_evenly(pen, sentence, {room.width, room.height}, page_style(screen).sentence);
  set.draw(pen, room.middle(set.height()), Align::Centre);
}

void draw_reply(Pen& pen, const Screen& screen, const Narration& said, Ink ink) {
  constexpr double kReasonShare = 0.78;  // of the reply's size
  const Rect& room = screen.reply;
  if (room.empty()) return;
  const double size = page_style(screen).reply_size;
  const double for_reason = said.why.empty() || said.what.empty() ? 0 : room.height / 2;
  const SetProse what =
      set_evenly(pen, said.what, {room.width, room.height - for_reason}, {size, ink});
  const SetProse why = set_evenly(pen, said.why, {room.width, room.height - what.height()},
                                  {size * kReasonShare, Ink::Muted});
  Rect rest = room.middle(what.height() + why.height());
  what.draw(pen, rest.take_top(what.height()), Align::Centre);
  why.draw(pen, rest, Align::Centre);
}

}  // namespace kmpviz
