// How the cards share a screen. The window, presenting and export differ only in which are there.
#pragma once

#include <optional>
#include <string>

#include "core/screen/replay.hpp"

namespace kmpviz {

inline constexpr double kNoticeHeight = 44;

struct ScreenParts {
  bool controls = false;  // the toolbars and the transport
  bool caption = false;
  bool side = true;
  bool narration = true;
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
  // to read gets the narrow one: a bar in place of `inputs`, the chips in place of `options`, and
  // one of the two cards.
  Screen(Size pixels, const ScreenParts& parts, std::optional<double> density = std::nullopt);

  // `frame`, for this screen's stage.
  Frame suited(Frame frame) const;

  // The corner of the side card that is left free for a control.
  Rect side_control() const;

  double scale = 1;  // pixels to a unit
  bool is_narrow = false;
  Rect whole;
  Rect panel;  // the most that one may cover
  Rect inputs;
  Rect options;
  Rect body;  // all that the bars and the notices leave, which the next four share
  Rect caption;
  Rect stage;
  Rect side;
  Rect narration;
  Rect notices;
  Rect timeline;  // in the narrow layout, if there is room
  Rect transport;

 private:
  void lay_out_narrow(Size pixels, const ScreenParts& parts, double density);
};

// On one line if that is all that `rect` has, and otherwise the title above the note.
void draw_caption(Pen& pen, const Rect& rect, const std::string& title, const std::string& note);

// Each sentence takes the lines that it needs.
void draw_narrow_narration(Pen& pen, const Rect& card, const Narration& narration,
                           Ink ink = Ink::Text);
void draw_narrow_caption(Pen& pen, const Rect& rect, const std::string& title,
                         const std::string& note);

// The stage, the side card and the narration, as far as the screen has them.
void draw_replay(Pen& pen, const Screen& screen, const Replay& replay, const Frame& frame);

}  // namespace kmpviz
