#include <future>
#include <thread>

#include "app/os/job.hpp"

namespace kmpviz {

struct Worker::Task {
  Progress progress;
  std::promise<void> finishing;
  std::future<void> finished = finishing.get_future();
  std::thread thread;
};

Worker::Worker(std::function<void(Progress&)> work, std::function<void()> on_done)
    : task_(std::make_shared<Task>()) {
  task_->thread = std::thread([&task = *task_, run = std::move(work), done = std::move(on_done)] {
    run(task.progress);
    task.finishing.set_value();
    done();
  });
}

Worker::~Worker() {
  task_->progress.cancel();
  task_->thread.join();
}

double Worker::fraction() const { return task_->progress.fraction(); }

bool Worker::is_done(std::chrono::milliseconds timeout) const {
  return task_->finished.wait_for(timeout) == std::future_status::ready;
}

}  // namespace kmpviz
