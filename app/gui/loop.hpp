#pragma once

#include <chrono>
#include <optional>

#include "app/gui/gui.hpp"
#include "app/storage/store.hpp"

namespace kmpviz {

// When to draw and when to save. It draws no frame while nothing changes. The waiting between two
// turns is the caller's, since a page must leave that to the browser.
class Loop {
 public:
  Loop(Gui& gui, Surface& surface, Store& store) : gui_(gui), surface_(surface), store_(store) {}

  // Empty if only an event calls for another turn.
  std::optional<double> seconds_until_turn();
  // `has_news` if there are events, or the picture is damaged. Returns whether it drew a frame.
  bool turn(bool has_news);

  // Whether closing now would lose a lesson.
  bool has_lesson_at_risk() const { return has_unwritten_draft_; }
  // Syncs at once, and returns what went wrong, if anything did.
  std::optional<InputError> keep_settings();

 private:
  using Clock = std::chrono::steady_clock;

  // Returns how soon it should be called again, if at all.
  std::optional<double> sync_when_due();
  void take_synced(const Store::Synced& synced);

  Gui& gui_;
  Surface& surface_;
  Store& store_;
  // Waiting for the disk would stall an animation. The store is the job's alone until it is done.
  std::unique_ptr<Job<Store::Synced>> syncing_;
  Settings sent_;
  std::optional<InputError> failure_;
  bool has_unwritten_draft_ = false;
  std::optional<double> wait_;
  bool is_frame_due_ = true;
  bool may_need_saving_ = false;
  Clock::time_point last_frame_ = Clock::now();
  Clock::time_point last_save_ = Clock::now();
};

}  // namespace kmpviz
