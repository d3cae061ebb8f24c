#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include "app/window/input_method.hpp"
// Last, since it makes macros of common words.
#include <X11/Xlib.h>

// This one would hide our type of the same name.
constexpr int kKeyPressEvent = KeyPress;
#undef KeyPress

extern "C" {
// Weak, since a GLFW that was built for Wayland alone lacks them.
// NOLINTBEGIN(readability-identifier-naming): the names are GLFW's.
[[gnu::weak]] Display* glfwGetX11Display();
[[gnu::weak]] Window glfwGetX11Window(GLFWwindow* handle);
// NOLINTEND(readability-identifier-naming)

// Xlib exports these for input method servers, but installs no header for them.
using EventFilter = Bool (*)(Display*, Window, XEvent*, XPointer);
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
void _XRegisterFilterByType(Display*, Window, int, int, EventFilter, XPointer);
void _XUnregisterFilter(Display*, Window, EventFilter, XPointer);
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
}

namespace kmpviz {
namespace {

// GLFW passes each event to XFilterEvent, which calls the newest filter alone. This one passes it
// on to the input method's, and so learns which keys that takes. A key that the input method has
// no use for comes a second time, with its first time stamp.
class X11Gate : public InputMethodGate {
 public:
  X11Gate(Display* display, Window window, std::function<void(const KeyPress&)> release)
      : display_(display), window_(window), release_(std::move(release)) {
    enlist();
  }
  X11Gate(const X11Gate&) = delete;
  X11Gate& operator=(const X11Gate&) = delete;
  ~X11Gate() override { withdraw(); }

  bool holds(const KeyPress& press) override {
    if (newest_was_taken_) taken_.back().press = press;
    return newest_was_taken_;
  }
  void set_open(bool open) override { is_open_ = open; }
  void take_lead() override {
    withdraw();
    enlist();
  }

 private:
  struct TakenKey {
    std::pair<unsigned, Time> stamp;
    std::optional<KeyPress> press;
  };

  // NOLINTNEXTLINE(readability-non-const-parameter): Xlib sets the signature.
  static Bool filter(Display* /*display*/, Window /*window*/, XEvent* event, XPointer gate) {
    return reinterpret_cast<X11Gate*>(gate)->is_taken(*event) ? True : False;
  }
  void enlist() {
    _XRegisterFilterByType(display_, window_, kKeyPressEvent, kKeyPressEvent, filter,
                           reinterpret_cast<XPointer>(this));
  }
  void withdraw() {
    _XUnregisterFilter(display_, window_, filter, reinterpret_cast<XPointer>(this));
  }

  bool is_taken(XEvent& event) {
    const std::pair stamp(event.xkey.keycode, event.xkey.time);
    const auto earlier = std::ranges::find(taken_, stamp, &TakenKey::stamp);
    const bool is_commit = event.xkey.keycode == 0;
    // Ctrl+Space switches the input method, and the keys after Ctrl+T may be meant for a field.
    is_open_ = is_open_ || (event.xkey.state & ControlMask) != 0;
    newest_was_taken_ = false;
    if (!is_open_ && !is_commit && earlier == taken_.end()) return false;

    withdraw();
    newest_was_taken_ = XFilterEvent(&event, window_) == True;
    enlist();
    if (newest_was_taken_) {
      // A long composition that ends in a commit gives nothing back, so the oldest are forgotten.
      constexpr std::size_t kMostTaken = 4096;
      taken_.push_back({stamp});
      if (taken_.size() > kMostTaken) taken_.pop_front();
    } else if (earlier != taken_.end()) {
      if (const auto press = earlier->press) release_(*press);
      taken_.erase(taken_.begin(), earlier + 1);
    }
    return newest_was_taken_;
  }

  Display* display_;
  Window window_;
  std::function<void(const KeyPress&)> release_;
  std::deque<TakenKey> taken_;
  bool newest_was_taken_ = false;
  bool is_open_ = false;
};

}  // namespace

std::unique_ptr<InputMethodGate> make_input_method_gate(
    GLFWwindow* handle, const std::function<void(const KeyPress&)>& release) {
  Display* display = glfwGetX11Display != nullptr ? glfwGetX11Display() : nullptr;
  if (display == nullptr) return nullptr;
  return std::make_unique<X11Gate>(display, glfwGetX11Window(handle), release);
}

}  // namespace kmpviz
