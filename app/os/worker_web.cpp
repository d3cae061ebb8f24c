// A page that is opened from a file has no threads. So work is tried at once, and if it turns out
// long it is begun again between frames, where the browser can suspend it at each report.
#include <emscripten/emscripten.h>

#include <deque>

#include "app/os/job.hpp"
#include "core/page_web.hpp"

// app/web/jobs.js puts a function that suspends in this one's place, if the browser has them.
extern "C" void pause_for_frame();

namespace kmpviz {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kFirstTry{250};
constexpr std::chrono::milliseconds kSlice{40};

// One at a time, since all that is suspended shares one stack.
std::deque<std::function<void()>> waiting_work;

}  // namespace

struct Worker::Task {
  Progress progress;
  bool is_done = false;
};

Worker::Worker(std::function<void(Progress&)> work, std::function<void()> on_done)
    : task_(std::make_shared<Task>()) {
  bool is_long = false;
  Progress hurried([&is_long, deadline = Clock::now() + kFirstTry] {
    is_long = Clock::now() > deadline;
    if (is_long) throw Cancelled();
  });
  work(hurried);
  task_->is_done = !is_long;
  if (!is_long) {
    on_done();
    return;
  }

  waiting_work.emplace_back([task = task_, run = std::move(work), done = std::move(on_done)] {
    Progress sliced([&, deadline = Clock::now() + kSlice]() mutable {
      if (Clock::now() > deadline) {
        pause_for_frame();
        deadline = Clock::now() + kSlice;
      }
      task->progress.report(sliced.fraction());
    });
    run(sliced);
    task->is_done = true;
    done();
  });
  page().call<void>("scheduleWork");
}

Worker::~Worker() { task_->progress.cancel(); }

double Worker::fraction() const { return task_->progress.fraction(); }

bool Worker::is_done(std::chrono::milliseconds /*timeout*/) const { return task_->is_done; }

extern "C" EMSCRIPTEN_KEEPALIVE void run_waiting_work() {
  for (; !waiting_work.empty(); waiting_work.pop_front()) waiting_work.front()();
}

}  // namespace kmpviz
