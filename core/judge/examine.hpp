// Tries a program on many inputs, and finds a short one on which it fails.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/judge/input_layout.hpp"
#include "core/judge/rubric.hpp"

namespace kmpviz {

struct Assignment {
  std::vector<Rubric> rubrics;  // of one task; the program must keep to any one of them throughout
  InputLayout layout;
  int cases = kUsualCases;
};

struct Finding {
  JudgeCase input;
  Execution execution;
  Mark mark;  // its verdict keeps only the mistakes that best explain the other cases too
};

struct Judgement {
  Rubric rubric;  // the one that the program kept to longest
  int cases = 0;  // up to the first that failed
  std::optional<Finding> finding;
};

// Says what is being done, before each run of the program.
using OnRun = std::function<void(const Message&)>;

// No input is run twice, so even a program that is not deterministic gets a consistent judgement.
Judgement examine(const Assignment& assignment, const Execute& execute, const OnRun& on_run);

struct LongCase {
  std::optional<Failure> failure;
  bool is_cut_short = false;  // Node prints 100 items of an array, and then "more items"
};

// How a program fails on the long case, if it does. That is no part of the judgement, since a
// small array, or brute force, may be just what was set.
LongCase try_long_case(const Rubric& rubric, const InputLayout& layout, const Execute& execute);

}  // namespace kmpviz
