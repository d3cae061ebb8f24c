#include "app/window/input_method.hpp"

namespace kmpviz {

// Windows marks the keys that an input method takes, and GLFW drops them.
std::unique_ptr<InputMethodGate> make_input_method_gate(
    GLFWwindow* /*handle*/, const std::function<void(const KeyPress&)>& /*release*/) {
  return nullptr;
}

}  // namespace kmpviz
