// How the cards share a screen. The window, presenting and export differ only in which are there.
#pragma once

#include <optional>
#include <string>

#include "core/screen/replay.hpp"

namespace kmpviz {

inline constexpr double kNoticeHeight = 44;

struct ScreenParts {
  bool controls = false;  // the toolbars and the transport
  bool needs = true;      // without the second row and the transport, the body holds a list
  // A lesson's page has its note as one large sentence, and a reply in the narration's place.
  bool page = false;
  bool page_buttons = false;
  bool turns_pages = true;  // a question that is in no lesson has no Back and Next under it
  bool caption = false;
  bool strip = false;       // of the pages of the lesson that is being made
  bool page_words = false;  // the fields for the selected one, in the caption's place
  bool presented = false;   // a page has one sentence, and no reply under the picture

  bool side = true;
  bool narration = true;        // on a page it says that the reply comes with a reason
  bool asks = false;            // the transport's place goes to an answer
  bool side_in_front = false;   // where there is room for only one of the two cards
  bool chips = false;           // where there is no field for them to stand beside, they take a row
  bool above_keyboard = false;  // a soft keyboard has taken the lower half of the screen
  int zoom = 0;
  int notices = 0;
  double least_width = 0;  // in units, where the parts would otherwise be drawn larger
  double side_width = 0;   // what the side card would like, if that is more than its usual share
  std::string title;       // these two are the caption's, which gets the lines that they need
  std::string note;
};

// In layout units. A part that is left out is empty.
struct Screen {
  // `density` is pixels to a point. With it, a screen on which the usual layout would be too small
  // to read gets the narrow one: a bar in place of `places`, the chips in place of `needs`, and
  // one of the two cards.
  Screen(Size pixels, const ScreenParts& parts, std::optional<double> density = std::nullopt);

  // `frame`, for this screen's stage.
  Frame suited(Frame frame) const;

  // The corner of the side card that is left free for a control.
  Rect side_control() const;

  double scale = 1;  // pixels to a unit
  bool is_narrow = false;
  Rect whole;
  Rect panel;   // the most that one may cover
  Rect places;  // the first row
  Rect needs;   // the second row
  Rect header;  // of a lesson that has the screen to itself
  Rect strip;
  Rect body;  // all that the bars and the notices leave, which the next four share
  Rect caption;
  Rect stage;
  Rect side;
  Rect narration;
  Rect reply;
  Rect notices;
  Rect timeline;  // in the narrow layout, if there is room
  Rect transport;
  Rect footer;  // a page's Back and Next

 private:
  // The sentence and the reply take their room from `column`, which may be `picture` itself.
  void lay_out_page(Rect& picture, Rect& column, const ScreenParts& parts);
  void lay_out_narrow(Size pixels, const ScreenParts& parts, double density);
};

// On one line if that is all that `rect` has, and otherwise the title above the note.
void draw_caption(Pen& pen, const Rect& rect, const std::string& title, const std::string& note);

// Each sentence takes the lines that it needs.
void draw_narrow_narration(Pen& pen, const Rect& card, const Narration& narration);
void draw_narrow_caption(Pen& pen, const Rect& rect, const std::string& title,
                         const std::string& note);

// A page's sentence and its reply, each in the middle of its room.
void draw_sentence(Pen& pen, const Screen& screen, const std::string& sentence);
void draw_reply(Pen& pen, const Screen& screen, const Narration& said, Ink ink = Ink::Text);

// The stage, the side card and the narration, as far as the screen has them.
void draw_replay(Pen& pen, const Screen& screen, const Replay& replay, const Frame& frame);

}  // namespace kmpviz
