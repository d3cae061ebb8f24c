// What one click does about input that was not read as it was meant.
#pragma once

#include <cstdint>
#include <string>

#include "core/model/run.hpp"

namespace kmpviz {

enum class Remedy : std::uint8_t {
  FillBoth,
  DropQuotes,
  TrimPattern,
  DropSpaces,
  DropInvisible,
  ReadLetters,
  ReadWords,
  ReadFasta,
  Unwrap,
  IgnoreCase,
  UnwrapInAnyCase,
  OtherRecord,
  ManyPatterns
};
// The catalogue words each as a button, "remedy.NAME", and for the terminal, "remedy.NAME.how".
inline constexpr Names<Remedy> kRemedyNames{{Remedy::FillBoth, "fill"},
                                            {Remedy::DropQuotes, "quotes"},
                                            {Remedy::TrimPattern, "trim"},
                                            {Remedy::DropSpaces, "spaces"},
                                            {Remedy::DropInvisible, "invisible"},
                                            {Remedy::ReadLetters, "letters"},
                                            {Remedy::ReadWords, "words"},
                                            {Remedy::ReadFasta, "fasta"},
                                            {Remedy::Unwrap, "unwrap"},
                                            {Remedy::IgnoreCase, "case"},
                                            {Remedy::UnwrapInAnyCase, "unwrap_case"},
                                            {Remedy::OtherRecord, "record"},
                                            {Remedy::ManyPatterns, "many"}};

// Throws InputError and Cancelled.
Problem remedied(Problem problem, Remedy remedy, Progress& progress = Progress::unwatched());

// Without soft hyphens, zero-width spaces and the like. Joiners stay, as they build emoji.
std::string without_invisible(const std::string& utf8);
// Without white space and commas.
std::string without_gaps(const std::string& utf8);
// The pattern, or each of many, without white space at its ends.
std::string trimmed_pattern(const Problem& problem);

}  // namespace kmpviz
