#pragma once

#include <deque>
#include <optional>
#include <string>

#include "app/platform/input.hpp"
#include "app/platform/placement.hpp"

namespace kmpviz {

// A window with a current OpenGL context: version 3, or else 2.1.
class Window {
 public:
  // Throws InputError: error.no_display, or error.no_opengl. A hidden one draws off screen.
  explicit Window(bool visible);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window();

  Size pixels() const;
  // Whether the user has asked to close it since the last call.
  bool take_close_request();
  void set_title(const std::string& title);
  void set_full_screen(bool wanted);
  void show_frame();

  // Waits until something happens, but no longer than `seconds`. Returns whether anything did.
  bool wait(std::optional<double> seconds);
  // Ends a wait, from any thread.
  static void wake();

  std::string clipboard() const;
  void set_clipboard(const std::string& utf8);

  std::deque<InputEvent> events;

 private:
  void listen();
  void queue(const KeyPress& press);
  static Window& of(GLFWwindow* handle);

  GLFWwindow* handle_ = nullptr;
  std::optional<Placement> windowed_;  // set while full screen
  std::string title_;
  bool needs_frame_ = true;
};

}  // namespace kmpviz
