#include "core/practice/session.hpp"

#include <algorithm>
#include <random>

#include "core/algorithms/list.hpp"
#include "core/questions/quiz.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::optional<Verdict> verdict_on(const Asked& asked) {
  const Run run = record_run(asked.question.problem);
  const auto question = pose(asked.question.kind, run, asked.question.after);
  try {
    if (question) return check_answer(*question, run, wrong_answers(*question, run), asked.answer);
  } catch (const InputError&) {
    return std::nullopt;  // it is blank, or cannot be read
  }
  return std::nullopt;
}

}  // namespace

PracticePlace PracticePlace::on(PracticePage other) const { return opening(round, other); }

PracticePlace PracticePlace::opening(Round other, PracticePage at_page) const {
  return {at_page, std::move(other), seed, more};
}

PracticePlace PracticePlace::starting(Round set) const {
  return {PracticePage::Question, std::move(set), seed == kLargestSeed ? 0 : seed + 1, more};
}

PracticePlace PracticePlace::moved_by(int direction) const {
  const int at = round.at + direction;
  if (at < 0 || at >= std::ssize(round.questions)) return on(PracticePage::List);
  PracticePlace moved = on(PracticePage::Question);
  moved.round.at = at;
  return moved;
}

void PracticeSession::look_at(const Text& pattern) {
  if (pattern.size() > PracticeHistory::kLongestKept) return;
  looked_at_.insert(pattern.utf8());
  // These outlive the visit, so they must remember it for themselves.
  for (auto& [kind, round] : history.unfinished) {
    for (Asked& asked : round.questions)
      asked.is_seen = asked.is_seen || asked.question.problem.pattern == pattern;
  }
}

bool PracticeSession::is_first_try(const PastQuestion& question) const {
  // One question about an input shows much of the others, but each prediction is a step further.
  const auto gives_it_away = [&](const PastQuestion& other) {
    const bool both_predict = other.kind == QuestionKind::Predict && question.kind == other.kind;
    return other.problem == question.problem && (!both_predict || other.after >= question.after);
  };
  const Text& pattern = question.problem.pattern;
  return pattern.size() <= PracticeHistory::kLongestKept && !looked_at_.contains(pattern.utf8()) &&
         std::ranges::none_of(spent_, gives_it_away);
}

Result PracticeSession::note(Asked asked) {
  Round& round = place.round;
  // A set that is taken up after a restart remembers what was answered before it.
  const bool is_settled = round.is_generated() && place.asked()->result != Result::Open;
  const bool is_first = !is_settled && is_first_try(asked.question) &&
                        !(round.is_generated() && place.asked()->is_seen);
  spend(asked.question);
  if (asked.result == Result::Right && !is_first) asked.result = Result::Repeat;
  if (is_first && round.is_generated())
    history.add({asked.question.skill(), asked.result == Result::Right, asked.mistake,
                 static_cast<int>(std::random_device()() % kLargestSeed)});
  if (place.asked() != nullptr) asked.year = place.asked()->year;
  history.update_missed(asked);
  if (place.asked() != nullptr && !is_settled) round.questions[round.at] = asked;
  keep_round();
  return asked.result;
}

void PracticeSession::write_down(const std::string& answer) {
  place.round.questions.at(place.round.at).answer = answer;
  keep_round();
}

void PracticeSession::hand_in() {
  Round& round = place.round;
  if (!round.holds_answers_back()) return;
  for (round.at = 0; round.at < std::ssize(round.questions); round.at++) {
    Asked asked = *place.asked();
    asked.mark(verdict_on(asked));
    note(asked);
  }
  round.at = 0;
}

void PracticeSession::keep_round() {
  const Round& round = place.round;
  if (!round.is_generated()) return;
  history.unfinished[round.kind] = round;
  if (round.count(Result::Open) == 0) history.unfinished.erase(round.kind);
}

}  // namespace kmpviz
