#include "app/gui/loop.hpp"

#include <utility>

#include "app/gui/model/kept.hpp"

namespace kmpviz {
namespace {

using Seconds = std::chrono::duration<double>;

}  // namespace

void Loop::take_synced(const Store::Synced& synced) {
  constexpr const char* kNotKept = "notice.settings_not_kept";
  if (synced.settings != sent_) gui_.dispatch(act::TakeUp{sent_, synced.settings});
  has_unwritten_draft_ = synced.has_unwritten_draft;
  // A failure is told once, and the notice goes when a later try has succeeded.
  const auto& notice = gui_.model().notice;
  if (synced.failure && !failure_)
    gui_.dispatch(act::Notify{error_notice(*synced.failure, kNotKept)});
  if (!synced.failure && notice && notice->advice == kNotKept) gui_.dispatch(act::Notify{});
  failure_ = synced.failure;
}

std::optional<double> Loop::sync_when_due() {
  // Soon enough to survive a power cut, and seldom enough not to write on every key.
  constexpr Seconds kSaveInterval{0.5};
  // A failed write is tried again. A draft is watched, since another window may discard its copy.
  constexpr Seconds kWatchInterval{2};
  if (syncing_ && syncing_->is_done())
    gui_.controller().reporting_errors(
        [&] { take_synced(std::exchange(syncing_, nullptr)->take()); });
  if (!may_need_saving_ && !failure_ && !gui_.model().lesson.is_unsaved()) return std::nullopt;
  const Seconds interval = may_need_saving_ ? kSaveInterval : kWatchInterval;
  if (!syncing_ && Clock::now() - last_save_ >= interval) {
    sent_ = settings_of(gui_.model());
    syncing_ = std::make_unique<Job<Store::Synced>>(
        [&store = store_, mine = sent_](Progress& /*progress*/) { return store.sync(mine); },
        [&surface = surface_] { surface.wake(); });
    may_need_saving_ = false;
    last_save_ = Clock::now();
  }
  return interval.count();
}

std::optional<InputError> Loop::keep_settings() {
  gui_.controller().reporting_errors([&] {
    if (syncing_) take_synced(std::exchange(syncing_, nullptr)->take());
    sent_ = settings_of(gui_.model());
    take_synced(store_.sync(sent_));
  });
  return failure_;
}

std::optional<double> Loop::seconds_until_turn() {
  // Where the display does not pace frames, they are still no more than 120 a second.
  constexpr Seconds kShortestFrame{1.0 / 120};
  const std::optional<double> until_save = sync_when_due();
  wait_ = gui_.seconds_until_frame();
  is_frame_due_ = wait_.has_value();
  if (wait_ && surface_.events.empty() && !gui_.controller().is_exporting())
    wait_ = std::max(*wait_, Seconds(kShortestFrame - (Clock::now() - last_frame_)).count());
  if (!wait_ || (until_save && until_save < wait_)) wait_ = until_save;
  return wait_;
}

bool Loop::turn(bool has_news) {
  constexpr Seconds kLongestFrame{0.5};
  if (!has_news && !is_frame_due_ && !gui_.controller().poll()) return false;
  const auto now = Clock::now();
  // Playback does not make up for a stall, as while Windows holds the loop to move the window.
  const double seconds = std::min(Seconds(now - std::exchange(last_frame_, now)).count(),
                                  wait_.value_or(0) + kLongestFrame.count());
  gui_.draw_frame(surface_.pixels(), seconds, surface_.density());
  // XWayland gives a hidden window one frame a second, and an export works between frames.
  surface_.show_frame(!gui_.controller().is_exporting());
  surface_.set_title(gui_.title());
  if (surface_.events.empty()) surface_.expect_text(gui_.is_editing());
  surface_.set_full_screen(gui_.model().presenting);
  may_need_saving_ = true;
  return true;
}

}  // namespace kmpviz
