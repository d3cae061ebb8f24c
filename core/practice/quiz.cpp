#include "core/practice/quiz.hpp"

#include <algorithm>

#include "core/practice/generator.hpp"

namespace kmpviz {
namespace {

bool belongs_to(Ask ask, const Quiz& quiz, const Algorithm& algorithm) {
  if (!algorithm.asks(ask)) return false;
  if (quiz.only) return ask == quiz.only;
  // A position can be found by eye, so it is asked only on request.
  if (is_position(ask)) return false;
  switch (quiz.activity) {
    case Activity::Predict: return ask == Ask::Predict;
    case Activity::Table: return ask == Ask::Table;
    case Activity::Exam: return is_exam_question(ask);
    case Activity::Construct: return ask == Ask::Construct;
    case Activity::Mixed: break;
  }
  // Predict is a whole run of questions, too long to mix in.
  return ask != Ask::Predict && (ask != Ask::Construct || !quiz.uses_own_input());
}

}  // namespace

void Quiz::take_up(Activity chosen, std::optional<Ask> kind) {
  activity = chosen;
  only = kind;
  serial = 0;
  if (repeats()) source = QuizSource::Generated;
}

void Quiz::draw_from(QuizSource chosen) {
  if (repeats() || chosen == QuizSource::Missed) serial = 0;
  source = chosen;
}

Ask Quiz::draw_kind(const Algorithm& algorithm) const {
  constexpr int kTicketsForAMiss = 3;
  std::vector<Ask> kinds;
  for (const Ask ask : kAskNames.values()) {
    if (belongs_to(ask, *this, algorithm)) kinds.push_back(ask);
  }
  // On one input a kind has one answer, so the kinds simply take turns.
  if (uses_own_input()) return kinds[serial % kinds.size()];
  std::vector<Ask> tickets;
  for (const Ask ask : kinds) {
    const int owed = record.tally(ask).owed;
    const bool just_asked = ask == last && serial > 0 && kinds.size() > 1;
    tickets.insert(tickets.end(), (just_asked ? 0 : 1) + kTicketsForAMiss * owed, ask);
  }
  return tickets[Random(seed, -1 - serial).below(static_cast<int>(tickets.size()))];
}

Problem Quiz::draw_problem(const Problem& own) const {
  Random random(seed, serial);
  return uses_own_input() ? own : generate_problem(random, level, own.options);
}

std::vector<Activity> activities_for(const Algorithm& algorithm) {
  std::vector<Activity> offered;
  for (const Activity activity : kActivityNames.values()) {
    const auto has = [&](Ask ask) { return belongs_to(ask, {.activity = activity}, algorithm); };
    if (std::ranges::any_of(kAskNames.values(), has)) offered.push_back(activity);
  }
  return offered;
}

}  // namespace kmpviz
