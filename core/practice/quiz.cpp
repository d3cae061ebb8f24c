#include "core/practice/quiz.hpp"

#include <algorithm>

#include "core/practice/generator.hpp"

namespace kmpviz {
namespace {

bool belongs_to(Ask ask, const Quiz& quiz, Algorithm algorithm) {
  const bool needs_table = ask == Ask::Slides || ask == Ask::LongestSlide;
  if (needs_table && algorithm == Algorithm::BruteForce) return false;
  switch (quiz.activity) {
    case Activity::Predict: return ask == Ask::Predict;
    case Activity::Table: return ask == Ask::Table;
    case Activity::Exam: return is_about_search(ask) || ask == Ask::LongestSlide;
    case Activity::Construct: return ask == Ask::Construct;
    case Activity::Mixed: break;
  }
  // Predict is a whole run of questions, too long to mix in.
  return ask != Ask::Predict && (ask != Ask::Construct || !quiz.uses_own_input());
}

}  // namespace

void Quiz::record(Ask ask, bool right) {
  constexpr int kMostOwed = 3;
  Tally& tally = score.at(static_cast<int>(ask));
  tally.asked++;
  tally.right += static_cast<int>(right);
  tally.owed = std::clamp(tally.owed + (right ? -1 : 1), 0, kMostOwed);
}

Ask Quiz::draw_kind(Algorithm algorithm) const {
  constexpr int kTicketsForAMiss = 3;
  std::vector<Ask> kinds;
  for (const Ask ask : kAskNames.values()) {
    if (belongs_to(ask, *this, algorithm)) kinds.push_back(ask);
  }
  // On one input a kind has one answer, so the kinds simply take turns.
  if (uses_own_input()) return kinds[serial % kinds.size()];
  std::vector<Ask> tickets;
  for (const Ask ask : kinds) {
    const int owed = score.at(static_cast<int>(ask)).owed;
    const bool just_asked = ask == last && serial > 0 && kinds.size() > 1;
    tickets.insert(tickets.end(), (just_asked ? 0 : 1) + kTicketsForAMiss * owed, ask);
  }
  return tickets[Random(seed, -1 - serial).below(static_cast<int>(tickets.size()))];
}

Problem Quiz::draw_problem(Ask ask, const Problem& own) const {
  Random random(seed, serial);
  return problem_for(ask, uses_own_input() ? own : generate_problem(random, level, own.options));
}

}  // namespace kmpviz
