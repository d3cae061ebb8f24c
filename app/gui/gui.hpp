#pragma once

#include "app/gui/controller.hpp"
#include "app/gui/finger.hpp"
#include "app/gui/layouts/layouts.hpp"
#include "app/gui/panels/panels.hpp"
#include "app/render/canvas.hpp"
#include "app/surface/surface.hpp"

namespace kmpviz {

// The interface: events in, actions through the controller, scenes out.
class Gui {
 public:
  Gui(Surface& window, const Fonts& fonts, Model model);

  // One frame, `seconds` after the last. It takes as many of the window's events as it can.
  // With the `density` of its screen, a small window gets the narrow layout.
  void draw_frame(Size pixels, double seconds, std::optional<double> density = std::nullopt);
  void dispatch(const Action& action);
  void set_above_keyboard(bool is_above) { is_above_keyboard_ = is_above; }
  void renew_canvas() { canvas_.renew(); }
  // How long the next frame can wait if no event comes. Empty if it can wait for ever.
  std::optional<double> seconds_until_frame() const;

  Controller& controller() { return controller_; }
  const Model& model() const { return controller_.model(); }
  std::string title() const;
  bool is_editing() const { return interaction_.editor.is_open(); }

  // The controls of the last frame, in layout units.
  const std::vector<Control>& controls() const { return controls_; }
  // The control that has the focus, or the field that is being edited. Empty if there is neither.
  std::string focused() const;
  // The item of the open menu that Enter would pick.
  std::string highlighted() const;
  // A browser keeps the right button and the wheel for itself unless they do something here.
  std::string field_under_mouse() const;
  bool has_use_for_wheel() const;
  const std::vector<Scene>& scenes() const { return scenes_; }
  double scale() const { return scale_; }

 private:
  // One frame for ImGui to see the input, and one to show what came of it.
  static constexpr int kFramesAfterInput = 2;

  // How long the presenter's bar stays after the mouse has moved.
  static constexpr double kBarSeconds = 3;

  static constexpr double kTipDelaySeconds = 0.5;

  // What the loop does once it has offered an event.
  enum class AfterEvent : std::uint8_t { TakeNext, DrawFrame, RetryNextFrame };

  void take_events();
  AfterEvent take(const KeyPress& press);
  AfterEvent take(const Typed& typed);
  AfterEvent take(const MouseMove& move);
  AfterEvent take(const MouseButton& button);
  AfterEvent take(const RightClick& click);
  AfterEvent take(const Wheel& wheel);
  AfterEvent take(const Dropped& dropped);
  AfterEvent take(const Chosen& chosen);
  AfterEvent take(const Touch& touch);
  Finger::Ground ground_at(Point unit) const;
  const Control* control_at(Point unit) const;
  bool take_pasted_link();
  bool take_pasted_input();
  AfterEvent take_menu_key(const KeyPress& press);
  // The keys that go to a field, or undo in one. Returns whether it was one of them.
  bool take_field_key(const KeyPress& press);
  bool take_source_key(const KeyPress& press);
  void run_edited_program();
  void focus_input(Field field);
  void leave_field_for_remote();
  AfterEvent edit_with(const KeyPress& press);
  // Tab, and the keys that the focus takes while it is shown. Returns whether it was one of them.
  bool take_focus_key(const KeyPress& press);
  void draw_focus_and_tip(Ui& ui);
  Editor& editor() { return interaction_.editor; }

  Surface& window_;
  const Fonts& fonts_;
  Canvas canvas_;
  Controller controller_;
  Interaction interaction_;
  PictureDrag drag_;
  Finger finger_;

  // ImGui sees a key or a button only if it is down for one frame and up for the next.
  std::optional<KeyPress> held_key_;
  bool is_above_keyboard_ = false;
  bool was_in_source_ = false;
  bool has_typed_ = false;
  bool has_moved_ = false;
  bool mouse_in_use_ = false;
  double bar_seconds_left_ = 0;
  // Until a tooltip is due. A click or a key leaves it empty, until the mouse moves again.
  std::optional<double> tip_seconds_left_;
  bool tip_is_waiting_ = false;
  bool key_ended_blank_ = false;  // so the character that it types must not begin an answer
  std::optional<Key> frame_key_;
  std::optional<Wheel> wheel_;
  double wheel_remainder_ = 0;
  Point mouse_;
  int frames_due_ = 1;  // still to be drawn, even if nothing more happens

  std::vector<Control> controls_;
  std::vector<Scene> scenes_{Scene()};
  Size pixels_;
  double scale_ = 1;
  const Layout* layout_ = &wide_layout();
};

}  // namespace kmpviz
