#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "app/surface/surface.hpp"
#include "app/window/full_screen.hpp"
#include "app/window/input_method.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

// There is no screen to open a window on, as over SSH.
struct NoDisplayError : InputError {
  NoDisplayError() : InputError("error.no_display") {}
};

// A window with a current OpenGL context: version 3, or else 2.1.
class Window final : public Surface {
 public:
  // A hidden window only lends its context to drawing off screen.
  enum class Visibility : std::uint8_t { Shown, Hidden };

  // Throws NoDisplayError, or InputError if there is no usable OpenGL.
  explicit Window(Visibility visibility);
  ~Window() override;

  Size pixels() const override;
  double density() const override;
  void set_title(const std::string& title) override;
  void set_full_screen(bool wanted) override;
  void expect_text(bool expected) override;
  void show_frame(bool paced) override;
  void wake() override;
  std::string clipboard() const override;
  void set_clipboard(const std::string& utf8) override;

  // Whether the user has asked to close it since the last call.
  bool take_close_request();
  // Waits until something happens, but no longer than `seconds`. Returns whether anything did.
  bool wait(std::optional<double> seconds);

 private:
  void listen();
  void renew_pacing() const;
  static Window& of(GLFWwindow* handle);

  GLFWwindow* handle_ = nullptr;
  std::optional<FullScreen> full_screen_;
  std::unique_ptr<InputMethodGate> input_method_;
  std::string title_;
  bool needs_frame_ = true;
  bool is_paced_ = true;
};

}  // namespace kmpviz
