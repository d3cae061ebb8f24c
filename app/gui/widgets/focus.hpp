#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "app/gui/model/model.hpp"
#include "app/gui/widgets/control.hpp"
#include "app/gui/widgets/editor.hpp"

namespace kmpviz {

constexpr bool is_arrow(Key key) {
  return key == Key::Left || key == Key::Right || key == Key::Up || key == Key::Down;
}

// Which of `places` an arrow key leads to from `from`.
std::optional<int> neighbour(const Rect& from, Key arrow, std::span<const Rect> places);
// `places` must not be empty.
int nearest(Point point, std::span<const Rect> places);

// The control that Enter presses. It is hidden until Tab asks for it, and while a field is edited.
class Focus {
 public:
  bool is_shown() const { return shown_; }
  bool is_on(const std::string& id) const { return shown_ && id == at_.id; }
  // Whether it is shown, or about to be.
  bool is_in_use() const { return shown_ || move_; }
  // The control that it came to in the last frame, which may have to be scrolled into view.
  bool has_just_reached(const std::string& id) const { return has_moved_ && id == at_.id; }

  // Tab or an arrow. It moves once the next frame has made its controls.
  void move(const KeyPress& press) { move_ = press; }
  // It keeps its place, for the next Tab to go on from.
  void hide();
  // For a panel that should open with the focus shown on that control.
  void suggest(const std::string& id) { suggested_ = id; }

  // Call it after each frame's controls are made. Returns an arrow that led to no control.
  std::optional<Key> settle(const std::vector<Control>& controls, Panel panel, Editor& editor);

  // A point in the picture, while the arrows move among its cells.
  std::optional<Point> cell;

 private:
  void change_panel(Panel panel, const std::vector<Control>& stops);
  std::optional<int> destination(const KeyPress& press, const std::vector<Control>& stops) const;

  Control at_;
  bool shown_ = false;
  bool has_moved_ = false;
  std::optional<KeyPress> move_;
  std::string suggested_;
  Panel panel_ = Panel::None;
  std::optional<Control> opener_;  // of the panel, if that was opened with Enter
};

}  // namespace kmpviz
