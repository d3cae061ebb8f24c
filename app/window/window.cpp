#include "app/window/window.hpp"

#include <glad/gl.h>
// glad must come first.
#include <GLFW/glfw3.h>

#include <algorithm>
#include <utility>

#include "app/os/system.hpp"
#include "app/window/keyboard.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr int kLeastWidth = 320;
constexpr int kLeastHeight = 240;
constexpr int kHiddenSide = 64;

GLFWwindow* open_with_opengl(int width, int height) {
  for (const auto& [major, minor] : {std::pair(3, 0), std::pair(2, 1)}) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    // A lecturer clicks on the laptop's screen while the projector goes on showing this one.
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "kmpviz");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "kmpviz");
    if (GLFWwindow* handle = glfwCreateWindow(width, height, "kmpviz", nullptr, nullptr))
      return handle;
  }
  return nullptr;
}

}  // namespace

Window::Window(Visibility visibility) {
  const bool visible = visibility == Visibility::Shown;
#ifdef GLFW_PLATFORM_X11
  // GLFW has no input methods on Wayland.
  if (prefers_x11()) glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (!has_display() || glfwInit() == GLFW_FALSE) throw NoDisplayError();
  handle_ = visible ? open_with_opengl(kUsualWidth, kUsualHeight)
                    : open_with_opengl(kHiddenSide, kHiddenSide);
  if (handle_ != nullptr) glfwMakeContextCurrent(handle_);
  if (handle_ == nullptr || gladLoadGL(glfwGetProcAddress) == 0) {
    const char* reason = nullptr;
    glfwGetError(&reason);
    const Args args{{"reason", printable(reason == nullptr ? "" : reason)}};
    glfwTerminate();
    throw InputError("error.no_opengl", args);
  }
  renew_pacing();
  glfwSetWindowSizeLimits(handle_, kLeastWidth, kLeastHeight, GLFW_DONT_CARE, GLFW_DONT_CARE);
  listen();
  if (!visible) return;
  fit_to_monitor(handle_);
  glfwShowWindow(handle_);
}

Window::~Window() {
  full_screen_.reset();
  input_method_.reset();
  glfwTerminate();
}

Window& Window::of(GLFWwindow* handle) {
  return *static_cast<Window*>(glfwGetWindowUserPointer(handle));
}

void Window::listen() {
  static constexpr auto kMoveTo = [](GLFWwindow* handle, double x, double y) {
    // On some systems the framebuffer has more pixels than the window has units.
    int width = 0;
    glfwGetWindowSize(handle, &width, nullptr);
    const double scale = of(handle).pixels().width / std::max(width, 1);
    of(handle).events.emplace_back(MouseMove{{x * scale, y * scale}});
  };
  static constexpr auto kFindMouse = [](GLFWwindow* handle) {
    Point at;
    glfwGetCursorPos(handle, &at.x, &at.y);
    kMoveTo(handle, at.x, at.y);
  };
  glfwSetWindowUserPointer(handle_, this);
  glfwSetCursorPosCallback(handle_, kMoveTo);
  glfwSetCursorEnterCallback(handle_, [](GLFWwindow* handle, int entered) {
    if (entered != 0) return kFindMouse(handle);
    if (glfwGetMouseButton(handle, GLFW_MOUSE_BUTTON_LEFT) == GLFW_RELEASE) kMoveTo(handle, -1, -1);
  });
  glfwSetInputMode(handle_, GLFW_LOCK_KEY_MODS, GLFW_TRUE);
  glfwSetKeyCallback(handle_, [](GLFWwindow* handle, int key, int scancode, int action, int mods) {
    if (action == GLFW_RELEASE) return;
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, scancode);
    auto press = translate_key({key, mods, name == nullptr ? "" : name});
    if (!press) return;
    press->repeat = action == GLFW_REPEAT;
    Window& window = of(handle);
    if (window.input_method_ && window.input_method_->holds(*press)) return;
    window.queue(*press);
  });
  input_method_ = make_input_method_gate(handle_, [this](const KeyPress& press) { queue(press); });
  glfwSetWindowFocusCallback(handle_, [](GLFWwindow* handle, int focused) {
    if (focused != 0 && of(handle).input_method_) of(handle).input_method_->take_lead();
  });
  glfwSetCharCallback(handle_, [](GLFWwindow* handle, unsigned code_point) {
    of(handle).events.emplace_back(Typed{code_point});
  });
  glfwSetMouseButtonCallback(handle_, [](GLFWwindow* handle, int button, int action, int /*mods*/) {
    if (button == GLFW_MOUSE_BUTTON_RIGHT && action == GLFW_PRESS)
      of(handle).events.emplace_back(RightClick{});
    if (button != GLFW_MOUSE_BUTTON_LEFT) return;
    of(handle).events.emplace_back(MouseButton{action == GLFW_PRESS});
    // The click may be on a field, and typing may follow before the next frame.
    of(handle).expect_text(true);
  });
  glfwSetScrollCallback(handle_, [](GLFWwindow* handle, double x, double y) {
    const bool control = glfwGetKey(handle, GLFW_KEY_LEFT_CONTROL) == GLFW_PRESS ||
                         glfwGetKey(handle, GLFW_KEY_RIGHT_CONTROL) == GLFW_PRESS;
    of(handle).events.emplace_back(Wheel{x + y, std::abs(x) > std::abs(y), control});
  });
  glfwSetDropCallback(handle_, [](GLFWwindow* handle, int count, const char** paths) {
    kFindMouse(handle);
    of(handle).events.emplace_back(Dropped{{paths, paths + count}});
  });
  glfwSetWindowRefreshCallback(handle_, [](GLFWwindow* handle) { of(handle).needs_frame_ = true; });
  glfwSetFramebufferSizeCallback(handle_, [](GLFWwindow* handle, int /*width*/, int /*height*/) {
    of(handle).needs_frame_ = true;
  });
}

Size Window::pixels() const {
  int width = 0;
  int height = 0;
  glfwGetFramebufferSize(handle_, &width, &height);
  return {static_cast<double>(width), static_cast<double>(height)};
}

double Window::density() const {
  float scale = 1;
  glfwGetWindowContentScale(handle_, &scale, nullptr);
  return std::max(1.0F, scale);
}

bool Window::take_close_request() {
  const bool asked = glfwWindowShouldClose(handle_) != 0;
  glfwSetWindowShouldClose(handle_, GLFW_FALSE);
  return asked;
}

void Window::set_title(const std::string& title) {
  if (std::exchange(title_, title) != title) glfwSetWindowTitle(handle_, title.c_str());
}

void Window::set_full_screen(bool wanted) {
  if (wanted == full_screen_.has_value()) return;
  if (wanted) {
    full_screen_.emplace(handle_);
    full_screen_->refit();
  } else {
    full_screen_.reset();
  }
  renew_pacing();
}

// Also after each change of monitor: on Windows, GLFW waits in another way when in full screen.
void Window::renew_pacing() const { glfwSwapInterval(is_paced_ ? 1 : 0); }

void Window::expect_text(bool expected) {
  if (input_method_) input_method_->set_open(expected);
}

void Window::show_frame(bool paced) {
  if (std::exchange(is_paced_, paced) != paced) renew_pacing();
  glfwSwapBuffers(handle_);
}

bool Window::wait(std::optional<double> seconds) {
  if (needs_frame_ || (seconds && *seconds <= 0)) {
    glfwPollEvents();
  } else if (seconds) {
    glfwWaitEventsTimeout(*seconds);
  } else {
    glfwWaitEvents();
  }
  // A change of monitors ends the wait, though GLFW has no callback for a change of mode.
  if (full_screen_ && full_screen_->refit()) {
    renew_pacing();
    needs_frame_ = true;
  }
  return std::exchange(needs_frame_, false) || !events.empty();
}

void Window::wake() { glfwPostEmptyEvent(); }

std::string Window::clipboard() const {
  const char* text = glfwGetClipboardString(handle_);
  return text == nullptr ? "" : text;
}

void Window::set_clipboard(const std::string& utf8) {
  glfwSetClipboardString(handle_, utf8.c_str());
}

}  // namespace kmpviz
