#include "app/gui/finger.hpp"

#include <cmath>
#include <utility>

namespace kmpviz {
namespace {

constexpr double kTapSlack = 10;
constexpr double kShortestSwipe = 40;
constexpr double kRestSeconds = 0.5;
// Nothing stays lit, as it would under a mouse.
constexpr MouseMove kLifted{{-1, -1}};

}  // namespace

std::vector<InputEvent> Finger::follow(const Touch& touch, const Ground& ground, double scale) {
  if (touch.stage == Touch::Stage::Move) return move(touch, scale);
  std::vector<InputEvent> events = lift(touch, scale);
  gesture_ = touch.stage == Touch::Stage::Down ? Gesture::Tap : Gesture::None;
  ground_ = ground;
  start_ = touch;
  last_ = touch.pixel;
  return events;
}

std::vector<InputEvent> Finger::move(const Touch& touch, double scale) {
  std::vector<InputEvent> events;
  if (gesture_ == Gesture::Tap) {
    const double across = std::abs(touch.pixel.x - start_.pixel.x) / scale;
    const double down = std::abs(touch.pixel.y - start_.pixel.y) / scale;
    if (std::max(across, down) < kTapSlack) return {};
    if (down > across && ground_.scrolls) {
      gesture_ = Gesture::Scroll;
    } else if (ground_.drags || (ground_.swipes && touch.seconds - start_.seconds > kRestSeconds)) {
      gesture_ = Gesture::Drag;
      events = {MouseMove{start_.pixel}, MouseButton{.down = true}};
    } else {
      gesture_ = ground_.swipes && across > down ? Gesture::Swipe : Gesture::None;
    }
  }
  const double risen = (std::exchange(last_, touch.pixel).y - touch.pixel.y) / scale;
  if (gesture_ == Gesture::Scroll)
    events = {MouseMove{start_.pixel}, Wheel{-risen / Wheel::kUnitsANotch}};
  if (gesture_ == Gesture::Drag) events.emplace_back(MouseMove{touch.pixel});
  return events;
}

std::vector<InputEvent> Finger::lift(const Touch& touch, double scale) const {
  if (gesture_ == Gesture::Drag) return {MouseButton{.down = false}, kLifted};
  if (touch.stage != Touch::Stage::Up) return {};
  if (gesture_ == Gesture::Tap)
    return {MouseMove{start_.pixel}, MouseButton{.down = true}, MouseButton{.down = false},
            kLifted};
  const double across = (last_.x - start_.pixel.x) / scale;
  if (gesture_ != Gesture::Swipe || std::abs(across) < kShortestSwipe) return {};
  return {KeyPress{across < 0 ? Key::PageDown : Key::PageUp}};
}

}  // namespace kmpviz
