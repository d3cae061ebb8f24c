#pragma once

#include <cstdint>
#include <vector>

#include "app/surface/input.hpp"

namespace kmpviz {

// Turns a finger's path into the events of a mouse or a remote: a tap clicks, a swipe steps, an
// upright stroke scrolls, and a finger that rests before it moves drags.
class Finger {
 public:
  // What lies where it came down.
  struct Ground {
    bool drags = false;  // a slider or the like, which follows it at once
    bool scrolls = false;
    bool swipes = false;
  };

  // `scale` is pixels to a unit.
  std::vector<InputEvent> follow(const Touch& touch, const Ground& ground, double scale);

 private:
  enum class Gesture : std::uint8_t { None, Tap, Drag, Scroll, Swipe };

  std::vector<InputEvent> move(const Touch& touch, double scale);
  std::vector<InputEvent> lift(const Touch& touch, double scale) const;

  Gesture gesture_ = Gesture::None;
  Ground ground_;
  Touch start_;
  Point last_;
};

}  // namespace kmpviz
