#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>

#include "app/platform/full_screen.hpp"
#include "app/platform/input.hpp"
#include "app/platform/input_method.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

// There is no screen to open a window on, as over SSH.
struct NoDisplayError : InputError {
  NoDisplayError() : InputError("error.no_display") {}
};

// A window with a current OpenGL context: version 3, or else 2.1.
class Window {
 public:
  // A hidden window only lends its context to drawing off screen.
  enum class Visibility : std::uint8_t { Shown, Hidden };

  // Throws NoDisplayError, or InputError if there is no usable OpenGL.
  explicit Window(Visibility visibility);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window();

  Size pixels() const;
  // Whether the user has asked to close it since the last call.
  bool take_close_request();
  void set_title(const std::string& title);
  void set_full_screen(bool wanted);
  // Whether show_frame() waits for the display.
  void set_paced(bool wanted);
  // Whether a field is being edited, so that an input method may compose.
  void expect_text(bool expected);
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
  void renew_pacing() const;
  void queue(const KeyPress& press);
  static Window& of(GLFWwindow* handle);

  GLFWwindow* handle_ = nullptr;
  std::optional<FullScreen> full_screen_;
  std::unique_ptr<InputMethodGate> input_method_;
  std::string title_;
  bool needs_frame_ = true;
  bool is_paced_ = true;
};

}  // namespace kmpviz
