// Where a window is among the monitors.
#pragma once

#include <string>

struct GLFWmonitor;
struct GLFWwindow;

namespace kmpviz {

inline constexpr int kUsualWidth = 1280;
inline constexpr int kUsualHeight = 720;

struct Placement {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  bool operator==(const Placement&) const = default;
};

Placement placement_of(GLFWwindow* handle);
// Empty for none, or for one that is switched off.
Placement area_of(GLFWmonitor* monitor);

GLFWmonitor* monitor_named(const std::string& name);
// The one with the centre of `window` on it, or null.
GLFWmonitor* monitor_holding(const Placement& window);
// The same, or else the primary one. Null if there is no monitor at all.
GLFWmonitor* monitor_under(GLFWwindow* handle);

// Gives it the usual size at its monitor's scale, or as much of that as leaves the title bar and
// the task bar in view.
void fit_to_monitor(GLFWwindow* handle);

}  // namespace kmpviz
