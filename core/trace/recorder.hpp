#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <stdexcept>

#include "core/progress.hpp"
#include "core/trace/trace.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

struct TooManySteps : InputError {
  TooManySteps();
};

// What an algorithm reports to. Each call is one step, made after the statement it reports.
// Any call may throw TooManySteps or Cancelled.
//
// A step that no picture could show truly is a fault of the algorithm, and throws
// std::logic_error. The rules: a phase is started first, and the table before the search. The
// pattern slides only to the right. A comparison lies within both strings and next to what has
// matched, and none follows a mismatch until the pattern slides. A match covers the whole pattern.
class Recorder {
 public:
  Recorder(int text_size, int pattern_size, Progress& progress = Progress::unwatched());

  // `shift` is the position under the pattern's first symbol. Left out, j stands under i.
  void start_table(int i, int j, int shift) { start({&kStartTable, i, j, shift}); }
  void start_table(int i, int j) { start_table(i, j, i - j); }
  void start_search(int i, int j, int shift) { start({&kStartSearch, i, j, shift}); }
  void start_search(int i, int j) { start_search(i, j, i - j); }

  // The pointers and the pattern now stand there.
  [[gnu::always_inline]] void move(const Site& site, int i, int j, int shift) {
    insist(shift >= now_.shift, "the pattern slid to the left");
    take({&site, i - now_.i, j - now_.j, shift - now_.shift});
  }
  [[gnu::always_inline]] void move(const Site& site, int i, int j) { move(site, i, j, i - j); }

  // Of the symbol at i and the one under it. The outcome is handed back, to stand in a condition.
  [[gnu::always_inline]] bool compare(bool equal, const Site& if_equal = kEqual,
                                      const Site& if_unequal = kUnequal) {
    if (equal) {
      step(if_equal);
      return true;
    }
    step(if_unequal);
    return false;
  }

  // A step at which nothing moves.
  [[gnu::always_inline]] void step(const Site& site) {
    if (site.kind == Kind::Compare) check_comparison();
    take({&site});
  }
  void write(const Site& site, int value);
  void match();
  void end_found() { end(kEndFound); }
  void end(const Site& site = kEnd);

  Trace finish() &&;

 private:
  // The current dictionary, as a hash table that is at most half full.
  struct Slot {
    Move move;
    Trace::Code code{};
  };
  static constexpr int kSlotBits = 9;

  static std::size_t home_of(const Move& move) {
    constexpr std::uint32_t kGoldenRatio = 2'654'435'769;
    const auto address = static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(move.site));
    const std::uint32_t mixed = address + (static_cast<std::uint32_t>(move.j) << kSlotBits) +
                                static_cast<std::uint32_t>(move.shift);
    return mixed * kGoldenRatio >> (std::numeric_limits<std::uint32_t>::digits - kSlotBits);
  }

  [[gnu::always_inline]] void take(const Move& move) {
    if (cursor_ == block_end_) [[unlikely]] {
      start_block(move.site->kind);
    }
    const Slot& slot = slots_[home_of(move)];
    *cursor_ = slot.move == move ? slot.code : code_of(move.site, move.i, move.j, move.shift);
    cursor_++;
    apply(now_, move);
  }

  [[gnu::always_inline]] void check_comparison() const {
    const int k = now_.under_i();
    const Span& matched = now_.matched;
    insist(now_.i < row_size_ && k >= 0 && k < trace_.pattern_size_, "a comparison lies outside");
    insist(now_.pass != PassSoFar::Failed, "a comparison follows a mismatch, with no slide");
    insist(k == matched.end || k == matched.begin - 1 || matched.size() == 0,
           "a comparison is not next to what has matched");
  }

  static void insist(bool holds, const char* fault) {
    if (!holds) [[unlikely]] {
      refuse(fault);
    }
  }
  [[noreturn]] static void refuse(const char* fault);

  void start(const Move& move);
  void start_block(Kind first);
  // A Move in pieces, so that the quick path need not keep one in memory.
  Trace::Code code_of(const Site* site, int i, int j, int shift);
  Slot& slot_for(const Move& move);
  Trace::Code enter(const Move& move);
  void renew_dictionary();
  int steps() const { return static_cast<int>(cursor_ - trace_.codes_.data()); }

  Trace::Code* cursor_ = nullptr;
  Trace::Code* block_end_ = nullptr;
  State now_;         // but for its step, which is brought up to date at checkpoints
  int row_size_ = 0;  // of the string that i walks along
  Trace trace_;
  int text_size_;
  Progress& progress_;
  std::array<Slot, 1 << kSlotBits> slots_{};
};

}  // namespace kmpviz
