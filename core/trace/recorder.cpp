#include "core/trace/recorder.hpp"

#include "core/text/limits.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

int Recorder::steps() const {
  return static_cast<int>(std::ssize(trace_.checkpoints_) * Trace::kBlockSteps -
                          (block_end_ - cursor_));
}

void Recorder::start(Phase phase, int i, int j) {
  const Event event = phase == Phase::Table ? Event::StartTable : Event::StartSearch;
  put(static_cast<int>(event));
  trace_.totals_[static_cast<int>(now_.phase)] = now_.counts;
  now_ = {.step = steps() - 1, .i = i, .j = j, .phase = phase, .event = event};
  trace_.starts_[static_cast<int>(phase)] = now_;
  // Fresh memory is much of the cost of recording, so the checkpoints are copied as seldom as can
  // be.
  constexpr std::size_t kUsualStepsASymbol = 4;
  trace_.checkpoints_.reserve(kUsualStepsASymbol * text_size_ / Trace::kBlockSteps);
}

void Recorder::start_block() {
  static_assert(kMaxSteps % Trace::kBlockSteps == 0, "the limit is checked once a block");
  const int done = steps();
  if (done == kMaxSteps) throw InputError("error.too_many_steps", {{"limit", grouped(kMaxSteps)}});

  now_.step = done - 1;
  if (done > 0) {
    // A checkpoint can be the answer to a search, so it needs its event too.
    const int code = static_cast<int>(cursor_[-1]);
    const Event fall = code >= Trace::kBackUpCodes ? Event::BackUp : Event::Jump;
    now_.event = code >= Trace::kJumpCodes ? fall : static_cast<Event>(code);
  }
  trace_.checkpoints_.push_back(now_);
  trace_.largest_checkpoint_j_ = std::max(trace_.largest_checkpoint_j_, now_.j);

  if (done % Trace::kChunkSteps == 0) {
    const double through_text = now_.phase == Phase::Search ? now_.i / (text_size_ + 1.0) : 0;
    progress_.report(std::max(through_text, static_cast<double>(done) / kMaxSteps));
    trace_.chunks_.emplace_back().reserve(Trace::kChunkSteps);
  }
  auto& chunk = trace_.chunks_.back();
  chunk.resize(chunk.size() + Trace::kBlockSteps);
  block_end_ = chunk.data() + chunk.size();
  cursor_ = block_end_ - Trace::kBlockSteps;
}

void Recorder::keep_wide_drop(int drop) { trace_.wide_drops_.emplace_back(steps() - 1, drop); }

Trace Recorder::finish() && {
  const int size = steps();
  assert(size > 0);
  trace_.totals_[static_cast<int>(now_.phase)] = now_.counts;
  trace_.search_start_ = now_.phase == Phase::Search ? trace_.starts_.back().step : size;
  trace_.chunks_.back().shrink_to_fit();
  if (trace_.checkpoints_.capacity() > 2 * trace_.checkpoints_.size())
    trace_.checkpoints_.shrink_to_fit();
  trace_.table_.shrink_to_fit();
  trace_.last_.step = size - 1;
  trace_.last_ = trace_.state_at(size - 1);
  return std::move(trace_);
}

}  // namespace kmpviz
