#include "core/practice/session.hpp"

#include <algorithm>

#include "core/practice/generator.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

bool belongs_to(QuestionKind kind, const PracticeSession& practice, const Algorithm& algorithm) {
  if (!quiz_of(algorithm).asks(kind)) return false;
  if (practice.only) return kind == practice.only;
  // A position can be found by eye, so it is asked only on request.
  if (is_position(kind)) return false;
  switch (practice.activity) {
    case Activity::Predict: return kind == QuestionKind::Predict;
    case Activity::Table: return kind == QuestionKind::Table;
    case Activity::Exam: return is_exam_question(kind);
    case Activity::Construct: return kind == QuestionKind::Construct;
    case Activity::Mixed: break;
  }
  // Predict is a whole run of questions, too long to mix in.
  return kind != QuestionKind::Predict &&
         (kind != QuestionKind::Construct || !practice.uses_own_input());
}

}  // namespace

void PracticeSession::take_up(Activity chosen, std::optional<QuestionKind> only_kind) {
  activity = chosen;
  only = only_kind;
  serial = 0;
  if (repeats()) source = QuestionSource::Generated;
}

void PracticeSession::draw_from(QuestionSource chosen) {
  if (repeats() || chosen == QuestionSource::Missed) serial = 0;
  source = chosen;
}

QuestionKind PracticeSession::draw_kind(const Algorithm& algorithm) const {
  constexpr int kTicketsForAMiss = 3;
  std::vector<QuestionKind> kinds;
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    if (belongs_to(kind, *this, algorithm)) kinds.push_back(kind);
  }
  // On one input a kind has one answer, so the kinds simply take turns.
  if (uses_own_input()) return kinds[serial % kinds.size()];
  std::vector<QuestionKind> tickets;
  for (const QuestionKind kind : kinds) {
    const int owed = history.tally(kind).owed;
    const bool just_asked = kind == last && serial > 0 && kinds.size() > 1;
    tickets.insert(tickets.end(), (just_asked ? 0 : 1) + kTicketsForAMiss * owed, kind);
  }
  return tickets[Random(seed, -1 - serial).below(static_cast<int>(tickets.size()))];
}

Problem PracticeSession::draw_problem(const Problem& own) const {
  Random random(seed, serial);
  return uses_own_input() ? own : generate_problem(random, level, own.options);
}

std::vector<Activity> activities_for(const Algorithm& algorithm) {
  std::vector<Activity> offered;
  for (const Activity activity : kActivityNames.values()) {
    const auto has = [&](QuestionKind kind) {
      return belongs_to(kind, {.activity = activity}, algorithm);
    };
    if (std::ranges::any_of(kQuestionKindNames.values(), has)) offered.push_back(activity);
  }
  return offered;
}

}  // namespace kmpviz
