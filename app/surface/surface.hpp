#pragma once

#include <deque>
#include <string>

#include "app/surface/input.hpp"

namespace kmpviz {

// What the interface draws on and hears from: a window or a browser's page. Its OpenGL context is
// current.
class Surface {
 public:
  Surface() = default;
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;
  virtual ~Surface() = default;

  virtual Size pixels() const = 0;
  // Pixels to a point: 2 on a screen that is scaled to 200%.
  virtual double density() const = 0;
  virtual void set_title(const std::string& title) = 0;
  virtual void set_full_screen(bool wanted) = 0;
  // Whether a field is being edited, so that an input method may compose.
  virtual void expect_text(bool expected) = 0;
  // With `paced`, it may wait for the display.
  virtual void show_frame(bool paced) = 0;
  // Asks for a turn of the loop, from any thread.
  virtual void wake() = 0;

  virtual std::string clipboard() const = 0;
  virtual void set_clipboard(const std::string& utf8) = 0;
  // Does what Ctrl+V does. A browser must ask the user first, so there it comes later or never.
  virtual void ask_for_paste() { events.emplace_back(KeyPress{.character = 'v', .control = true}); }

  // A held key must stop acting when it is let go, so its repeats do not pile up.
  void queue(const KeyPress& press) {
    const auto* waiting = events.empty() ? nullptr : std::get_if<KeyPress>(&events.back());
    if (press.key == Key::Tab) expect_text(true);
    if (!press.repeat || waiting == nullptr || !waiting->repeat) events.emplace_back(press);
  }

  std::deque<InputEvent> events;
};

}  // namespace kmpviz
