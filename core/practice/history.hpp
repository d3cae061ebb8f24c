// What a student has answered so far. It is kept between runs.
#pragma once

#include <map>
#include <vector>

#include "core/questions/question.hpp"

namespace kmpviz {

struct Tally {
  int asked = 0;
  int right = 0;  // at the first try
  int owed = 0;   // misses that have not been made up for

  bool operator==(const Tally&) const = default;
};
inline constexpr int kMostAsked = 1'000'000'000;
inline constexpr int kMostOwed = 3;

// Enough to pose a question again.
struct PastQuestion {
  Problem problem;
  QuestionKind kind = QuestionKind::Table;
  int after = 0;  // for Predict, the step that it follows

  bool operator==(const PastQuestion&) const = default;
};

struct PracticeHistory {
  static constexpr std::size_t kMostMissed = 200;
  // A longer input is not worked by hand, and would swell the settings.
  static constexpr int kLongestKept = 1000;

  std::map<QuestionKind, Tally> score;  // of the kinds that have been asked
  std::vector<PastQuestion> missed;     // the longest ago first

  Tally tally(QuestionKind kind) const { return score.contains(kind) ? score.at(kind) : Tally(); }
  // Notes a first try. A missed question stays listed until it is right at a later first try.
  void note(const Question& question, const Problem& problem, bool right);

  bool operator==(const PracticeHistory&) const = default;
};

}  // namespace kmpviz
