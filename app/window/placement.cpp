#include "app/window/placement.hpp"

#include <glad/gl.h>
// glad must come first.
#include <GLFW/glfw3.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace kmpviz {
namespace {

template <class Test>
GLFWmonitor* first_monitor(Test passes) {
  int count = 0;
  GLFWmonitor** listed = glfwGetMonitors(&count);
  const std::span monitors(listed, count);
  const auto found = std::ranges::find_if(monitors, passes);
  return found == monitors.end() ? nullptr : *found;
}

}  // namespace

Placement placement_of(GLFWwindow* handle) {
  Placement now;
  glfwGetWindowPos(handle, &now.x, &now.y);
  glfwGetWindowSize(handle, &now.width, &now.height);
  return now;
}

Placement area_of(GLFWmonitor* monitor) {
  const GLFWvidmode* mode = monitor == nullptr ? nullptr : glfwGetVideoMode(monitor);
  if (mode == nullptr) return {};
  Placement area{.width = mode->width, .height = mode->height};
  glfwGetMonitorPos(monitor, &area.x, &area.y);
  return area;
}

GLFWmonitor* monitor_named(const std::string& name) {
  return first_monitor([&](GLFWmonitor* monitor) { return glfwGetMonitorName(monitor) == name; });
}

GLFWmonitor* monitor_holding(const Placement& window) {
  const int x = window.x + window.width / 2;
  const int y = window.y + window.height / 2;
  return first_monitor([&](GLFWmonitor* monitor) {
    const auto [left, top, width, height] = area_of(monitor);
    return x >= left && x < left + width && y >= top && y < top + height;
  });
}

GLFWmonitor* monitor_under(GLFWwindow* handle) {
  GLFWmonitor* monitor = monitor_holding(placement_of(handle));
  return monitor != nullptr ? monitor : glfwGetPrimaryMonitor();
}

void fit_to_monitor(GLFWwindow* handle) {
  GLFWmonitor* monitor = monitor_under(handle);
  if (monitor == nullptr) return;
  float scale = 1;
  glfwGetMonitorContentScale(monitor, &scale, nullptr);
  Placement room;
  glfwGetMonitorWorkarea(monitor, &room.x, &room.y, &room.width, &room.height);
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;
  glfwGetWindowFrameSize(handle, &left, &top, &right, &bottom);
  room = {room.x + left, room.y + top, room.width - left - right, room.height - top - bottom};
  if (room.width <= 0 || room.height <= 0) return;

  const double factor = std::min({std::max<double>(1, scale), 1.0 * room.width / kUsualWidth,
                                  1.0 * room.height / kUsualHeight});
  const auto width = static_cast<int>(std::lround(kUsualWidth * factor));
  const auto height = static_cast<int>(std::lround(kUsualHeight * factor));
  const Placement now = placement_of(handle);
  if (width != now.width || height != now.height) glfwSetWindowSize(handle, width, height);
  const int x = std::clamp(now.x, room.x, room.x + room.width - width);
  const int y = std::clamp(now.y, room.y, room.y + room.height - height);
  if (x != now.x || y != now.y) glfwSetWindowPos(handle, x, y);
}

}  // namespace kmpviz
