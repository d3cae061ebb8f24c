#pragma once

#include <cstdint>
#include <string>

#include "core/scene/geometry.hpp"

namespace kmpviz {

// From back to front.
enum class Layer : std::uint8_t { Base, Panel, Notice, Menu };

// Where a control was drawn.
struct Control {
  // A backdrop is for the mouse alone: a card, the room around it, or a scrollbar.
  enum class Kind : std::uint8_t { Button, Field, Backdrop };

  std::string id;
  Rect rect;
  Kind kind = Kind::Button;
  Layer layer = Layer::Base;
  bool is_scrolled_away = false;
  double scrolled_by = 0;
};

// What was done to one control in this frame.
struct ControlState {
  bool hovered = false;
  bool pressed = false;  // the mouse button went down on it
  bool held = false;
  bool clicked = false;  // the button came up on it again, or else `keyed`
  bool keyed = false;    // Enter was pressed while it had the focus
};

}  // namespace kmpviz
