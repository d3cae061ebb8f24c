#pragma once

#include <atomic>
#include <exception>

namespace kmpviz {

struct Cancelled : std::exception {};

// Shared by a long job and the thread that watches it.
class Progress {
 public:
  // The job calls this now and then. It throws Cancelled once cancel() has been called.
  void report(double fraction) {
    fraction_ = fraction;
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
  std::atomic<double> fraction_ = 0;
  std::atomic<bool> cancelled_ = false;
};

}  // namespace kmpviz
