// What a student has answered so far, and what follows from it. It is kept between runs.
#pragma once

#include <map>
#include <vector>

#include "core/practice/round.hpp"

namespace kmpviz {

// The score of one kind of question, as settings format 2 kept it. It is no longer added to.
struct Tally {
  int asked = 0;
  int right = 0;  // at the first try
  int owed = 0;   // misses that had not been made up for

  bool operator==(const Tally&) const = default;
};
inline constexpr int kMostAsked = 1'000'000'000;
inline constexpr int kMostOwed = 3;

struct FirstTry {
  Skill skill;
  bool is_right = false;
  Mistake mistake;
  int id = 0;  // tells apart equal tries of two windows

  bool operator==(const FirstTry&) const = default;
};

inline constexpr int kRecentTries = 5;
inline constexpr int kRightToMaster = 4;

struct SkillRecord {
  std::vector<FirstTry> recent;  // at most kRecentTries, the oldest first

  bool is_mastered() const;
  // The mistake that was made most often, if that was more than once.
  std::optional<Mistake> recurring_mistake() const;
};

struct PracticeHistory {
  static constexpr std::size_t kMostMissed = 200;
  // A longer input is not worked by hand, and would swell the settings.
  static constexpr int kLongestKept = 1000;

  std::map<QuestionKind, Tally> score;
  std::vector<Asked> missed;  // the longest ago first
  std::vector<FirstTry> tries;
  std::map<RoundKind, Round> unfinished;  // a set and a mock paper, at most

  Tally tally(QuestionKind kind) const { return score.contains(kind) ? score.at(kind) : Tally(); }
  // An old score fills the places that newer tries have not taken.
  SkillRecord record_of(const Skill& skill, const Book& book) const;
  // One with a recurring mistake, or else one that is begun, or else the first of the rest. Empty
  // if all are mastered.
  std::optional<Skill> next_skill(const Book& book) const;

  void add(const FirstTry& first_try);
  // A miss joins the list. A right first try takes its question off it.
  void update_missed(const Asked& asked);

  bool operator==(const PracticeHistory&) const = default;
};

// What `mine` and `theirs` have each made of `base`. No answer is lost or counted twice.
PracticeHistory merged(const PracticeHistory& base, const PracticeHistory& mine,
                       PracticeHistory theirs);

}  // namespace kmpviz
