#include "core/practice/record.hpp"

#include <algorithm>

namespace kmpviz {

void Record::note(const Question& question, const Problem& problem, bool right) {
  Tally& kind = score[question.ask];
  kind.asked++;
  kind.right += static_cast<int>(right);
  kind.owed = std::clamp(kind.owed + (right ? -1 : 1), 0, kMostOwed);

  if (problem.text.size() + problem.pattern.size() > kLongestKept) return;
  const PastQuestion past{problem, question.ask,
                          question.ask == Ask::Predict ? question.shown_step : 0};
  std::erase(missed, past);
  if (!right) missed.push_back(past);
  if (missed.size() > kMostMissed) missed.erase(missed.begin());
}

}  // namespace kmpviz
