#include "app/gui/loop.hpp"

#include <utility>

#include "core/view/link.hpp"

namespace kmpviz {
namespace {

using Seconds = std::chrono::duration<double>;

Settings settings_of(const Model& model) {
  Settings settings{model.preferences, model.view};
  if (!model.page.is_text) settings.last_caption = model.page.caption;
  if (model.notice && model.notice->set_aside) {
    settings.last = model.notice->set_aside;
    settings.last_caption = {};
  }
  settings.last->why.reset();
  settings.last->step = 0;
  // A browser stores a few megabytes at most, and the lesson and the score need them more.
  if (model.page_address && is_too_long_for_link(model.view.problem)) settings.last.reset();
  settings.practice = model.practice.history;
  if (model.lesson.unsaved) settings.unsaved_lesson = model.lesson.content;
  return settings;
}

}  // namespace

std::optional<double> Loop::save_when_due() {
  // Soon enough to survive a power cut, and seldom enough not to write on every key.
  constexpr Seconds kSaveInterval{0.5};
  constexpr Seconds kRetryInterval{3};
  constexpr const char* kNotKept = "notice.settings_not_kept";
  const auto& notice = gui_.model().notice;
  if (const auto error = settings_.take_failure())
    gui_.dispatch(act::Notify{error_notice(*error, kNotKept)});
  if (!settings_.has_failed() && notice && notice->advice == kNotKept) gui_.dispatch(act::Notify{});

  if (!may_need_saving_ && !settings_.has_failed()) return std::nullopt;
  const Seconds interval = settings_.has_failed() ? kRetryInterval : kSaveInterval;
  if (Clock::now() - last_save_ >= interval) {
    may_need_saving_ = !settings_.start_keeping(settings_of(gui_.model()),
                                                [&surface = surface_] { surface.wake(); });
    last_save_ = Clock::now();
  }
  return interval.count();
}

void Loop::keep_settings() { settings_.keep(settings_of(gui_.model())); }

std::optional<double> Loop::seconds_until_turn() {
  // Where the display does not pace frames, they are still no more than 120 a second.
  constexpr Seconds kShortestFrame{1.0 / 120};
  const std::optional<double> until_save = save_when_due();
  wait_ = gui_.seconds_until_frame();
  is_frame_due_ = wait_.has_value();
  if (wait_ && surface_.events.empty() && !gui_.controller().is_exporting())
    wait_ = std::max(*wait_, Seconds(kShortestFrame - (Clock::now() - last_frame_)).count());
  if (!wait_) wait_ = until_save;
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
