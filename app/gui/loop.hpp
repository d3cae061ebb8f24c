#pragma once

#include <chrono>
#include <optional>

#include "app/gui/gui.hpp"
#include "app/storage/settings_file.hpp"

namespace kmpviz {

// When to draw and when to save. It draws no frame while nothing changes. The waiting between two
// turns is the caller's, since a page must leave that to the browser.
class Loop {
 public:
  Loop(Gui& gui, Surface& surface, SettingsFile& settings)
      : gui_(gui), surface_(surface), settings_(settings) {}

  // Empty if only an event calls for another turn.
  std::optional<double> seconds_until_turn();
  // `has_news` if there are events, or the picture is damaged. Returns whether it drew a frame.
  bool turn(bool has_news);

  // Whether closing now would lose a lesson.
  bool has_lesson_at_risk() const { return gui_.model().lesson.unsaved && settings_.is_failing(); }
  // At once. Throws InputError.
  void keep_settings();

 private:
  using Clock = std::chrono::steady_clock;

  // Returns how soon it should be called again, if at all.
  std::optional<double> save_when_due();

  Gui& gui_;
  Surface& surface_;
  SettingsFile& settings_;
  std::optional<double> wait_;
  bool is_frame_due_ = true;
  bool may_need_saving_ = false;
  Clock::time_point last_frame_ = Clock::now();
  Clock::time_point last_save_ = Clock::now();
};

}  // namespace kmpviz
