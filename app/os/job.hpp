#pragma once

#include <chrono>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "core/progress.hpp"

namespace kmpviz {

// Work that goes on while frames are drawn. Destroying the worker cancels it. In a browser the work
// may be given up and begun again, so it must change nothing before its last report.
class Worker {
 public:
  // `on_done` may be called on another thread.
  Worker(std::function<void(Progress&)> work, std::function<void()> on_done);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  double fraction() const;
  bool is_done(std::chrono::milliseconds timeout) const;

 private:
  struct Task;
  std::shared_ptr<Task> task_;
};

// A worker with a result.
template <class Result>
class Job {
 public:
  Job(std::function<Result(Progress&)> work, std::function<void()> on_done)
      : worker_(
            [outcome = outcome_, run = std::move(work)](Progress& progress) {
              try {
                outcome->result = run(progress);
              } catch (...) {
                outcome->failure = std::current_exception();
              }
            },
            std::move(on_done)) {}

  double fraction() const { return worker_.fraction(); }
  bool is_done(std::chrono::milliseconds timeout = {}) const { return worker_.is_done(timeout); }
  // Waits for the work, and throws whatever it threw.
  Result take() {
    while (!is_done(std::chrono::seconds(1))) continue;
    if (!outcome_->result) std::rethrow_exception(outcome_->failure);
    return std::move(*outcome_->result);
  }

 private:
  struct Outcome {
    std::optional<Result> result;
    std::exception_ptr failure;
  };
  std::shared_ptr<Outcome> outcome_ = std::make_shared<Outcome>();
  Worker worker_;
};

}  // namespace kmpviz
