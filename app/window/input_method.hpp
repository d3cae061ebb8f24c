#pragma once

#include <functional>
#include <memory>

#include "app/surface/input.hpp"

struct GLFWwindow;

namespace kmpviz {

// On X11, GLFW reports a key before the input method has had its say, so the Backspace that
// corrects pinyin would delete a symbol too. This holds each key until the input method gives it
// back, and drops those that it keeps.
class InputMethodGate {
 public:
  virtual ~InputMethodGate() = default;

  // Call it for the key that GLFW is reporting. If it returns true, `release` may get the key
  // later.
  virtual bool holds(const KeyPress& press) = 0;
  // While it is closed, the input method sees no plain key, or it would swallow W and B.
  virtual void set_open(bool open) = 0;
  // Call it whenever the window gains the focus.
  virtual void take_lead() = 0;
};

// Null on a system that needs none.
std::unique_ptr<InputMethodGate> make_input_method_gate(
    GLFWwindow* handle, const std::function<void(const KeyPress&)>& release);

}  // namespace kmpviz
