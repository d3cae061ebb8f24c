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
inline constexpr Names<Mistake> kMistakeNames{{Mistake::OtherConvention, "other_convention"},
                                              {Mistake::NextvalForNext, "nextval_for_next"},
                                              {Mistake::NextForNextval, "next_for_nextval"},
                                              {Mistake::SingleFallback, "single_fallback"},
                                              {Mistake::FallbackByOne, "fallback_by_one"},
                                              {Mistake::FallbackToZero, "fallback_to_zero"},
                                              {Mistake::WholeStringBorder, "whole_string_border"},
                                              {Mistake::MinusOneCounted, "minus_one_counted"},
                                              {Mistake::RetestCounted, "retest_counted"},
                                              {Mistake::TableCounted, "table_counted"},
                                              {Mistake::MismatchesLeftOut, "mismatches_left_out"},
                                              {Mistake::BruteForceForKmp, "brute_force_for_kmp"},
                                              {Mistake::SlidesForPasses, "slides_for_passes"},
                                              {Mistake::BeforeTheJump, "before_the_jump"},
                                              {Mistake::StoppedAtMinusOne, "stopped_at_minus_one"},
                                              {Mistake::WrongEntryRead, "wrong_entry_read"},
                                              {Mistake::ValueForSlide, "value_for_slide"},
                                              {Mistake::SlideForValue, "slide_for_value"},
                                              {Mistake::NotShifted, "not_shifted"},
                                              {Mistake::NextvalOneStep, "nextval_one_step"},
                                              {Mistake::WrongLength, "wrong_length"}};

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
