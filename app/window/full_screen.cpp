#include "app/window/full_screen.hpp"

#include <glad/gl.h>
// glad must come first.
#include <GLFW/glfw3.h>

#include "app/os/desktop.hpp"

namespace kmpviz {

FullScreen::FullScreen(GLFWwindow* handle) : handle_(handle), windowed_(placement_of(handle)) {
  if (GLFWmonitor* monitor = monitor_under(handle)) monitor_name_ = glfwGetMonitorName(monitor);
}

FullScreen::~FullScreen() {
  const auto [x, y, width, height] = windowed_;
  glfwSetWindowMonitor(handle_, nullptr, x, y, width, height, GLFW_DONT_CARE);
  // The projector that it came from may have been unplugged.
  if (monitor_holding(windowed_) == nullptr) fit_to_monitor(handle_);
}

bool FullScreen::refit() {
  let_others_cover_window();
  // GLFW leaves full screen by itself when the monitor goes.
  GLFWmonitor* now = glfwGetWindowMonitor(handle_);
  // Windows gives many monitors one name, so the place comes first.
  GLFWmonitor* monitor = monitor_holding(windowed_);
  if (monitor == nullptr || glfwGetMonitorName(monitor) != monitor_name_)
    monitor = monitor_named(monitor_name_);
  if (monitor == nullptr) monitor = now != nullptr ? now : glfwGetPrimaryMonitor();
  const Placement area = area_of(monitor);
  if (area.width <= 0 || (monitor == now && area == filled_)) return false;
  filled_ = area;
  glfwSetWindowMonitor(handle_, monitor, 0, 0, area.width, area.height,
                       glfwGetVideoMode(monitor)->refreshRate);
  return true;
}

}  // namespace kmpviz
