#pragma once

#include <array>
#include <optional>
#include <string>

#include "core/lesson/lesson.hpp"
#include "core/model/code_language.hpp"
#include "core/practice/history.hpp"
#include "core/scene/theme.hpp"

namespace kmpviz {

// Playback, in steps a second.
inline constexpr std::array kSpeeds{0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0,
                                    1e2,  1e3, 1e4, 1e5, 1e6, 5e6};

struct Preferences {
  std::optional<Language> language;  // none follows the system
  Theme theme = Theme::Light;
  std::optional<CodeLanguage> code;  // none follows the book
  bool motion = true;
  bool present_listing = false;
  double speed = 1;
  int zoom = 0;
  std::optional<std::string> book;  // the reader's, once they have named one
  bool why = true;

  bool operator==(const Preferences&) const = default;
};

// What comes back at the next start.
struct Settings {
  Preferences preferences;
  std::optional<View> last;

  std::optional<Lesson> unsaved_lesson;
  PracticeHistory practice;
  Caption last_caption;  // the last view keeps it if it was an example

  bool operator==(const Settings&) const = default;
};

}  // namespace kmpviz
