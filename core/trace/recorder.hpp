#pragma once

#include <array>
#include <cstdint>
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
// pattern slides only to the right, and at every jump. A comparison lies within both strings and
// next to what has matched, and none follows a mismatch until the pattern slides. A match covers
// the whole pattern. So that long runs stay quick, finish() checks the comparisons, and only of the
// first steps.
class Recorder {
 public:
  Recorder(int text_size, int pattern_size, Progress& progress = Progress::unwatched());

  // `shift` is the position under the pattern's first symbol. Left out, j stands under i.
  void start_table(int i, int j, int shift) { start({&kStartTable, i, j, shift}); }
  void start_table(int i, int j) { start_table(i, j, i - j); }
  void start_search(int i, int j, int shift) { start({&kStartSearch, i, j, shift}); }
  void start_search(int i, int j) { start_search(i, j, i - j); }

  // A step that varies: the pointers and the pattern now stand there.
  [[gnu::always_inline]] void move(const Site& site, int i, int j, int shift) {
    insist(site.varies(), "a site that never varies was moved");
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

  // A step that is the same every time.
  [[gnu::always_inline]] void step(const Site& site) { take({&site, site.i, site.j}); }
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
  static constexpr std::size_t kSlots = 2 * Trace::kCodes;

  // Only speed depends on this. Where the site is a constant, so is all but the last terms.
  [[gnu::always_inline]] static std::size_t home_of(const Move& move) {
    constexpr std::size_t kSpread = 29;
    const std::string_view name = move.site->statement;
    const std::size_t site =
        name.front() + name.back() + name.size() + (move.site->equal ? kSpread : 0);
    return (site * kSpread + move.shift + kSpread * kSpread * move.j) % kSlots;
  }

  [[gnu::always_inline]] void take(const Move& move) {
    if (cursor_ == block_end_) [[unlikely]] {
      start_block(move.site->kind);
    }
    const Slot& slot = slots_[home_of(move)];
    // One branch, where == would make four.
    const int differs = move.site->varies() ? (slot.move.i ^ move.i) | (slot.move.j ^ move.j) |
                                                  (slot.move.shift ^ move.shift)
                                            : 0;
    if (__builtin_expect(differs | static_cast<int>(slot.move.site != move.site), 0) == 0) {
      *cursor_++ = slot.code;
    } else {
      put_slowly(move.site, move.i, move.j, move.shift);
    }
    apply(now_, move);
  }

  [[noreturn]] static void refuse(const char* fault);
  static void insist(bool holds, const char* fault) {
    if (!holds) refuse(fault);
  }

  void start(const Move& move);
  [[gnu::cold]] void start_block(Kind first);
  // A Move in pieces, so that the quick path need not keep one in memory.
  [[gnu::cold]] void put_slowly(const Site* site, int i, int j, int shift);
  Slot& slot_for(const Move& move);
  Trace::Code enter(const Move& move);
  void renew_dictionary();
  void check_comparisons() const;
  int steps() const;

  Trace::Code* cursor_ = nullptr;
  Trace::Code* block_end_ = nullptr;
  State now_;  // but for its step, which is brought up to date at checkpoints

  Trace trace_;
  int text_size_;
  Progress& progress_;
  std::array<Slot, kSlots> slots_{};
};

}  // namespace kmpviz
