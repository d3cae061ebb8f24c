// What the user does, free of GLFW and ImGui, in the order in which it happened.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "core/scene/geometry.hpp"

namespace kmpviz {

enum class Key : std::uint8_t {
  Character,
  Left,
  Right,
  Up,
  Down,
  PageUp,
  PageDown,
  Home,
  End,
  Enter,
  Escape,
  Tab,
  Backspace,
  Delete,
  Insert,
  F1,
  F2,
  F3,
  F5,
  F11,
};

struct KeyPress {
  Key key = Key::Character;
  char character = 0;  // ASCII, in lower case
  bool control = false;
  bool shift = false;
  bool alt = false;
  bool repeat = false;
};

// From the keyboard or an input method.
struct Typed {
  char32_t code_point = 0;
};

struct MouseMove {
  Point pixel;
};

struct MouseButton {
  bool down = false;
};

struct RightClick {};

struct Wheel {
  static constexpr double kUnitsANotch = 48;  // how far a panel scrolls

  double notches = 0;  // towards the start is positive
  bool sideways = false;
  bool control = false;
  int steps = 0;  // the whole notches that this completes; a touchpad sends fractions
};

struct Dropped {
  std::vector<std::string> paths;
};

// A file from a browser's dialog.
struct Chosen {
  std::string path;
};

// The first finger on a touch screen.
struct Touch {
  enum class Stage : std::uint8_t { Down, Move, Up, Cancel };

  Stage stage = Stage::Down;
  Point pixel;
  double seconds = 0;  // on any clock
};

using InputEvent = std::variant<KeyPress, Typed, MouseMove, MouseButton, RightClick, Wheel, Dropped,
                                Chosen, Touch>;

}  // namespace kmpviz
