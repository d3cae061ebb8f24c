// The two cards of My code.
#pragma once

#include "core/judge/source/showing.hpp"
#include "core/modes/code/source_layout.hpp"
#include "core/picture/board.hpp"

namespace kmpviz {

// The rows, the pointers and the table at the frame's step, under the program's own names.
Board board_of(const source::Showing& showing, const Frame& frame, const Words& words);

struct SourceCard {
  std::string_view source;
  const source::Showing* showing = nullptr;  // null if the source has not been run
  int marked_line = 0;
};

// The part of the card that holds the text. `corner` is left free for a control.
Rect source_area(const Rect& card, const Rect& corner);
// At the top left of the card. It names the language, and the window puts a menu over it.
Rect language_place(const Rect& card, const Rect& corner);
void draw_source_card(Pen& pen, const Rect& card, const Rect& corner, const SourceCard& shown,
                      const Frame& frame);

}  // namespace kmpviz
