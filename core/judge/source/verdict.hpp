// Test it: all that is found out about a program from its source.
#pragma once

#include "core/judge/source/blame.hpp"

namespace kmpviz::source {

inline constexpr int kUsualSourceCases = 5000;

struct SourceVerdict {
  Rubric rubric;
  std::string entry;
  std::vector<Message> call;  // how the program was called, in sentences
  int cases = 0;              // up to the first that failed
  std::optional<Failure> failure;
  // Of a failure, or else of a wrong table that happens to give right answers.
  std::optional<Blame> blame;
  JudgeCase input;
  std::optional<Numbers> given;
  // These are known only of a right program.
  std::optional<bool> is_linear;
  std::optional<TableShape> shape;
  Message growth;
};

// Throws Fault if the program cannot be run, and Cancelled.
SourceVerdict judge_source(std::string_view source, const Wishes& wishes = {},
                           Progress& progress = Progress::unwatched(),
                           int cases = kUsualSourceCases);

}  // namespace kmpviz::source
