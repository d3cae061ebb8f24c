// Where a student is in Practice, and which of their answers are first tries.
#pragma once

#include <set>

#include "core/practice/history.hpp"

namespace kmpviz {

// The skills, the list of the round's questions, one of those questions, or its replay.
enum class PracticePage : std::uint8_t { Skills, List, Question, Replay };

// What the user has asked Practice to show.
struct PracticePlace {
  PracticePage page = PracticePage::Question;
  Round round;
  int seed = 0;      // of the next set
  std::string more;  // the algorithm whose skills are listed under the book's

  bool has_question() const { return page >= PracticePage::Question; }
  // Null if the round is the view's own question.
  const Asked* asked() const {
    return round.questions.empty() ? nullptr : &round.questions.at(round.at);
  }

  PracticePlace on(PracticePage other) const;
  PracticePlace opening(Round other, PracticePage at_page) const;
  // On the first question of a set that was made from `seed`, which the next set does not get.
  PracticePlace starting(Round set) const;
  // After the last question comes the list.
  PracticePlace moved_by(int direction) const;

  bool operator==(const PracticePlace&) const = default;
};

// A visit lasts until the program ends, or the page is loaded again.
class PracticeSession {
 public:
  // The table or the steps of this pattern are on the screen.
  void look_at(const Text& pattern);
  // The answer to this question has been shown, or tried.
  void spend(const PastQuestion& question) { spent_.push_back(question); }
  // Scores a marked answer to the round's question, and returns what it counts as.
  Result note(Asked asked);
  // In a mock paper an answer is only written down, until the paper is handed in.
  void write_down(const std::string& answer);
  void hand_in();

  PracticePlace place;
  PracticeHistory history;

 private:
  bool is_first_try(const PastQuestion& question) const;
  void keep_round();

  std::set<std::string> looked_at_;
  std::vector<PastQuestion> spent_;
};

}  // namespace kmpviz
