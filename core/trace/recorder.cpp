#include "core/trace/recorder.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/text/limits.hpp"

namespace kmpviz {

void Recorder::refuse(const char* fault) {
  throw std::logic_error(std::string("a step cannot be recorded: ") + fault);
}

TooManySteps::TooManySteps()
    : InputError("error.too_many_steps", {{"limit", grouped(kMaxSteps)}}) {}

Recorder::Recorder(int text_size, int pattern_size, Progress& progress)
    : text_size_(text_size), progress_(progress) {
  // Fresh memory is much of the cost of recording, so the usual need is reserved at once.
  constexpr std::size_t kUsualStepsASymbol = 4;
  const std::size_t blocks = kUsualStepsASymbol * text_size / Trace::kBlockSteps + 1;
  trace_.chunks_.emplace_back().reserve(std::min(blocks * Trace::kBlockSteps, Trace::kChunkSteps));
  trace_.checkpoints_.reserve(blocks);
  trace_.dictionaries_.reserve(blocks);
  trace_.pattern_size_ = pattern_size;
}

int Recorder::steps() const {
  return static_cast<int>(std::ssize(trace_.checkpoints_) * Trace::kBlockSteps -
                          (block_end_ - cursor_));
}

void Recorder::start(const Move& move) {
  const bool searches = move.site == &kStartSearch;
  insist(steps() == 0 || (searches && now_.phase == Phase::Table), "a phase starts out of turn");

  trace_.table_totals_ = now_.counts;
  trace_.search_start_ = steps();

  take(move);
}

void Recorder::write(const Site& site, int value) {
  insist(site.kind == Kind::Write && now_.phase == Phase::Table, "a write is out of place");
  take({&site});
  trace_.table_.push_back(value);
}

void Recorder::match() {
  insist(now_.matched == Span{0, trace_.pattern_size_}, "a match was not compared whole");
  take({&kMatch});
}

void Recorder::end(const Site& site) { take({&site}); }

void Recorder::start_block(Kind first) {
  constexpr int kStepsAReport = 1 << 16;
  static_assert(kMaxSteps % Trace::kBlockSteps == 0, "the limit is checked once a block");
  const int done = steps();
  insist(done > 0 || first == Kind::Start, "no phase has been started");
  if (done == kMaxSteps) throw TooManySteps();
  if (done % kStepsAReport == 0) {
    const double through_text = now_.phase == Phase::Search ? now_.i / (text_size_ + 1.0) : 0;
    progress_.report(std::clamp(through_text, static_cast<double>(done) / kMaxSteps, 1.0));
  }
  now_.step = done - 1;
  trace_.checkpoints_.push_back(now_);
  trace_.dictionaries_.push_back(done == 0 ? 0 : trace_.dictionaries_.back());
  if (trace_.chunks_.back().size() == Trace::kChunkSteps)
    trace_.chunks_.emplace_back().reserve(Trace::kChunkSteps);
  auto& chunk = trace_.chunks_.back();
  chunk.resize(chunk.size() + Trace::kBlockSteps);
  block_end_ = chunk.data() + chunk.size();
  cursor_ = block_end_ - Trace::kBlockSteps;
}

Recorder::Slot& Recorder::slot_for(const Move& move) {
  std::size_t at = home_of(move);
  while (slots_[at].move.site != nullptr && slots_[at].move != move) at = (at + 1) % slots_.size();
  return slots_[at];
}

Trace::Code Recorder::enter(const Move& move) {
  Slot& slot = slot_for(move);
  if (slot.move.site == nullptr) {
    slot = {move, static_cast<Trace::Code>(trace_.moves_.size() - trace_.dictionaries_.back())};
    trace_.moves_.push_back(move);
  }
  return slot.code;
}

void Recorder::put_slowly(const Site* site, int i, int j, int shift) {
  insist(shift >= 0, "the pattern slid to the left");
  insist(shift > 0 || site->kind != Kind::Jump, "a jump did not move the pattern");
  const Move move{site, i, j, shift};
  const bool is_full = std::ssize(trace_.moves_) - trace_.dictionaries_.back() == Trace::kCodes;
  if (is_full && slot_for(move).move.site == nullptr) renew_dictionary();
  *cursor_++ = enter(move);
}

// The block in hand is written again with a new dictionary, which holds only what it has used.
void Recorder::renew_dictionary() {
  const int old =
      std::exchange(trace_.dictionaries_.back(), static_cast<int>(trace_.moves_.size()));
  slots_.fill({});
  for (Trace::Code& code : std::span(block_end_ - Trace::kBlockSteps, cursor_)) {
    code = enter(Move(trace_.moves_[old + static_cast<int>(code)]));
  }
}

void Recorder::check_comparisons() const {
  constexpr int kStepsChecked = 1 << 16;
  const int last = std::min(trace_.last().step, kStepsChecked);
  for (State state; state.step < last;) {
    const Span matched = state.matched;
    const PassSoFar pass = state.pass;
    trace_.advance(state);
    if (state.kind() != Kind::Compare) continue;
    const int k = state.under_i();
    const int row_size = state.phase == Phase::Search ? text_size_ : trace_.pattern_size_;
    insist(state.i < row_size && k >= 0 && k < trace_.pattern_size_, "a comparison lies outside");
    insist(pass != PassSoFar::Failed, "a comparison follows a mismatch, with no slide");
    insist(k == matched.end || k == matched.begin - 1 || matched.size() == 0,
           "a comparison is not next to what has matched");
  }
}

Trace Recorder::finish() && {
  insist(steps() > 0, "no phase has been started");
  now_.step = steps() - 1;
  trace_.last_ = now_;
  if (now_.phase == Phase::Search) {
    trace_.search_totals_ = now_.counts;
  } else {
    trace_.table_totals_ = now_.counts;
    trace_.search_start_ = steps();
  }
  check_comparisons();
  trace_.chunks_.back().shrink_to_fit();
  trace_.checkpoints_.shrink_to_fit();
  trace_.dictionaries_.shrink_to_fit();
  trace_.table_.shrink_to_fit();
  return std::move(trace_);
}

}  // namespace kmpviz
