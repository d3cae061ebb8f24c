#include "core/practice/history.hpp"

#include <algorithm>

namespace kmpviz {

void PracticeHistory::note(const Question& question, const Problem& problem, bool right) {
  Tally& counted = score[question.kind];
  counted.asked++;
  counted.right += static_cast<int>(right);
  counted.owed = std::clamp(counted.owed + (right ? -1 : 1), 0, kMostOwed);

  if (problem.text.size() + problem.pattern.size() > kLongestKept) return;
  const PastQuestion past{problem, question.kind,
                          question.kind == QuestionKind::Predict ? question.shown_step : 0};
  std::erase(missed, past);
  if (!right) missed.push_back(past);
  if (missed.size() > kMostMissed) missed.erase(missed.begin());
}

}  // namespace kmpviz
