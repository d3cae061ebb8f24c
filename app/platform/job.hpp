#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <thread>
#include <utility>

#include "core/progress.hpp"

namespace kmpviz {

// Work on another thread. Destroying the job cancels it and waits for it to notice.
template <class Result>
class Job {
 public:
  // `on_done` is called on that thread, once the result can be taken.
  Job(std::function<Result(Progress&)> work, std::function<void()> on_done) {
    std::packaged_task<Result(Progress&)> task(std::move(work));
    result_ = task.get_future();
    thread_ = std::thread([this, run = std::move(task), done = std::move(on_done)]() mutable {
      run(progress_);
      done();
    });
  }
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() {
    progress_.cancel();
    thread_.join();
  }

  double fraction() const { return progress_.fraction(); }
  bool is_done(std::chrono::milliseconds timeout = {}) const {
    return result_.wait_for(timeout) == std::future_status::ready;
  }
  // Throws whatever the work threw.
  Result take() { return result_.get(); }

 private:
  Progress progress_;
  std::future<Result> result_;
  std::thread thread_;
};

}  // namespace kmpviz
