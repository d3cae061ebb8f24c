#pragma once

#include <cassert>

#include "core/progress.hpp"
#include "core/trace/trace.hpp"

namespace kmpviz {

// What an algorithm reports to. Each call is one step, made after the statement it reports.
// Any call may throw InputError, past kMaxSteps, or Cancelled.
class Recorder {
 public:
  explicit Recorder(int text_size = 0, Progress& progress = Progress::unwatched())
      : text_size_(text_size), progress_(progress) {}

  void start_table(int i, int j) { start(Phase::Table, i, j); }
  void start_search(int i, int j) { start(Phase::Search, i, j); }

  // These hand the outcome back, so that they can stand in a condition.
  bool compare(bool equal) { return outcome(equal, Event::Equal, Event::Unequal); }
  bool probe(bool equal) { return outcome(equal, Event::ProbeEqual, Event::ProbeUnequal); }
  void mismatch_in_loop() { record(Event::UnequalInLoop); }

  void advance_i() { record(Event::AdvanceI); }
  void advance_j() { record(Event::AdvanceJ); }
  void advance_both() { record(Event::AdvanceBoth); }

  void jump(int j) { fall(Event::Jump, Trace::kJumpCodes, now_.j - j); }
  void back_up([[maybe_unused]] int i, int j) {
    fall(Event::BackUp, Trace::kBackUpCodes, now_.j - j);
    assert(now_.i == i);
  }

  // Tables are filled from left to right.
  void write(int value) { store(trace_.table_.empty() ? Event::WriteFirst : Event::Write, value); }
  void write_inherited(int value) { store(Event::WriteInherited, value); }

  void match() { record(Event::Match); }
  void end_found() { record(Event::EndFound); }
  void end_in_loop() { record(Event::EndInLoop); }
  void end() { record(Event::End); }

  Trace finish() &&;

 private:
  void put(int code) {
    if (cursor_ == block_end_) [[unlikely]] {
      start_block();
    }
    *cursor_++ = static_cast<Trace::Code>(code);
  }

  void record(Event event) {
    put(static_cast<int>(event));
    apply(now_, event);
  }

  bool outcome(bool equal, Event if_equal, Event if_unequal) {
    if (equal) {
      record(if_equal);
      return true;
    }
    record(if_unequal);
    return false;
  }

  void fall(Event event, int first_code, int drop) {
    put(first_code + std::min(drop, Trace::kWideDrop));
    if (drop >= Trace::kWideDrop) [[unlikely]] {
      keep_wide_drop(drop);
    }
    apply(now_, event, drop);
  }

  void store(Event event, int value) {
    record(event);
    trace_.table_.push_back(value);
  }

  void start(Phase phase, int i, int j);
  void start_block();
  void keep_wide_drop(int drop);
  int steps() const;

  Trace::Code* cursor_ = nullptr;
  Trace::Code* block_end_ = nullptr;
  State now_;  // but for its step and event, which replay supplies
  Trace trace_;
  int text_size_;
  Progress& progress_;
};

}  // namespace kmpviz
