#pragma once

#include <string>

#include "app/window/placement.hpp"

namespace kmpviz {

// Keeps a window filling a monitor, while monitors go, come back and change their modes.
class FullScreen {
 public:
  // It fills the monitor that the window is on, and another only while that one is away.
  explicit FullScreen(GLFWwindow* handle);
  FullScreen(const FullScreen&) = delete;
  FullScreen& operator=(const FullScreen&) = delete;
  // Puts the window back where it was.
  ~FullScreen();

  // Returns whether the window had to be moved or resized.
  bool refit();

 private:
  GLFWwindow* handle_;
  Placement windowed_;
  std::string monitor_name_;
  Placement filled_;
};

}  // namespace kmpviz
