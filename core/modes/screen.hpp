// How the cards share a screen. The window, presenting and export differ only in which are there.
#pragma once

#include <string>

#include "core/stage/replay.hpp"

namespace kmpviz {

inline constexpr double kNoticeHeight = 44;

struct ScreenParts {
  bool controls = false;  // the toolbars and the transport
  bool caption = false;
  bool side = true;
  bool narration = true;
  int zoom = 0;
  int notices = 0;
  std::string title;  // these two are the caption's, which gets the lines that they need
  std::string note;
};

// In layout units. A part that is left out is empty.
struct Screen {
  Screen(Size pixels, const ScreenParts& parts);

  // The corner of the side card that is left free for a control.
  Rect side_control() const;

  double scale = 1;  // pixels to a unit
  Rect whole;
  Rect inputs;
  Rect options;
  Rect body;  // all that the bars and the notices leave, which the next four share
  Rect caption;
  Rect stage;
  Rect side;
  Rect narration;
  Rect notices;
  Rect transport;
};

// On one line if that is all that `rect` has, and otherwise the title above the note.
void draw_caption(Pen& pen, const Rect& rect, const std::string& title, const std::string& note);

// The stage, the side card and the narration, as far as the screen has them.
void draw_replay(Pen& pen, const Screen& screen, const Replay& replay, const View& view);

}  // namespace kmpviz
