#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <utility>

namespace kmpviz {

struct Cancelled : std::exception {};

// Shared by a long job and the thread that watches it.
class Progress {
 public:
  Progress() = default;
  // `on_report` runs within the job, at each report.
  explicit Progress(std::function<void()> on_report) : on_report_(std::move(on_report)) {}

  // The job calls this now and then. It throws Cancelled once cancel() has been called.
  void report(double fraction) {
    fraction_ = fraction;
    if (on_report_) on_report_();
    if (cancelled_) throw Cancelled{};
  }

  double fraction() const { return fraction_; }
  void cancel() { cancelled_ = true; }

  // For callers that neither watch nor cancel.
  static Progress& unwatched() {
    static Progress nobody;
    return nobody;
  }

 private:
  std::function<void()> on_report_;
  std::atomic<double> fraction_ = 0;
  std::atomic<bool> cancelled_ = false;
};

}  // namespace kmpviz
