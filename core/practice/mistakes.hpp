// The mistakes that students make, each computed for the problem at hand.
#pragma once

#include <cstdint>
#include <vector>

#include "core/practice/question.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

// The names are the values of `diagnosis` in `kmpviz check`'s JSON, so they never change.
enum class Mistake : std::uint8_t {
  OtherConvention,
  NextvalForNext,
  NextForNextval,
  SingleFallback,
  FallbackByOne,
  FallbackToZero,
  WholeStringBorder,
  MinusOneCounted,
  RetestCounted,
  TableCounted,
  MismatchesLeftOut,
  BruteForceForKmp,
  SlidesForPasses,
  BeforeTheJump,
  StoppedAtMinusOne,
  WrongEntryRead,
  ValueForSlide,
  SlideForValue,
  NotShifted,
  NextvalOneStep,
  WrongLength,
};
inline constexpr Names<Mistake, 21> kMistakeNames{
    {"other_convention",  "nextval_for_next", "next_for_nextval",     "single_fallback",
     "fallback_by_one",   "fallback_to_zero", "whole_string_border",  "minus_one_counted",
     "retest_counted",    "table_counted",    "mismatches_left_out",  "brute_force_for_kmp",
     "slides_for_passes", "before_the_jump",  "stopped_at_minus_one", "wrong_entry_read",
     "value_for_slide",   "slide_for_value",  "not_shifted",          "nextval_one_step",
     "wrong_length"}};

// The answer that a mistake leads to.
struct Slip {
  Mistake mistake = Mistake::OtherConvention;
  Numbers answer;
  std::string convention;  // for OtherConvention: which, as a stable name such as "next_from_1"
};

// Likeliest first. A slip's answer can be the right one, where the mistake makes no difference.
std::vector<Slip> table_slips(const Run& run);
std::vector<Slip> slips_for(const Question& question, const Run& run);

}  // namespace kmpviz
