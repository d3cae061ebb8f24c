#pragma once

#include "core/judge/source/blame.hpp"

namespace kmpviz::source {

// The program of a problem's options, run on its text and pattern.
struct Showing {
  // Throws as Subject does, and InputError for strings that a program cannot be given.
  Showing(Problem shown, const Wishes& wishes, Progress& progress);

  Problem problem;
  Subject subject;
  // One plain letter for each symbol, so that any program can read them and counts them as we do.
  JudgeCase input;
  Recording recording;
  std::optional<Blame> blame;
};

}  // namespace kmpviz::source
