// Some questions that are asked one after another, and what has become of each.
#pragma once

#include "core/answers/verdict.hpp"
#include "core/practice/skills.hpp"

namespace kmpviz {

// Enough to pose a question again.
struct PastQuestion {
  Problem problem;
  QuestionKind kind = QuestionKind::Table;
  int after = 0;  // for Predict, the step that it follows

  Skill skill() const { return skill_of(kind, problem.options); }
  bool operator==(const PastQuestion&) const = default;
};

// A repeat is right, but its answer could have been seen before.
enum class Result : std::uint8_t { Open, Right, Wrong, Repeat };
inline constexpr Names<Result> kResultNames{{Result::Open, "open"},
                                            {Result::Right, "right"},
                                            {Result::Wrong, "wrong"},
                                            {Result::Repeat, "repeat"}};

// A known mistake, by the names of WrongAnswer. Both are empty if none fits.
struct Mistake {
  std::string name;
  std::string convention;

  std::string say(const Words& words) const;
  bool operator==(const Mistake&) const = default;
};

struct Asked {
  PastQuestion question;
  std::string answer;  // as it was typed
  Result result = Result::Open;
  Mistake mistake;
  int year = 0;          // of a past paper
  bool is_seen = false;  // its pattern was looked at in another mode before it was answered

  // With no verdict, the student has given up or left it blank.
  void mark(const std::optional<Verdict>& verdict);
  bool operator==(const Asked&) const = default;
};

// View is the question that a link, a lesson or the command line gives, which is in no list.
enum class RoundKind : std::uint8_t { View, Set, Mock, Papers, Missed, Own };
inline constexpr Names<RoundKind> kRoundKindNames{
    {RoundKind::View, "view"},     {RoundKind::Set, "set"},       {RoundKind::Mock, "mock"},
    {RoundKind::Papers, "papers"}, {RoundKind::Missed, "missed"}, {RoundKind::Own, "own"}};

struct Round {
  RoundKind kind = RoundKind::View;
  int seed = 0;
  std::vector<Asked> questions;
  int at = 0;

  // Only questions that were made up just now can tell what the student has mastered.
  bool is_generated() const { return kind == RoundKind::Set || kind == RoundKind::Mock; }
  bool holds_answers_back() const { return kind == RoundKind::Mock && count(Result::Open) > 0; }
  bool offers_choices() const { return kind == RoundKind::Mock || kind == RoundKind::Papers; }
  int count(Result result) const;
  std::string title(const Words& words) const;

  bool operator==(const Round&) const = default;
};

// The kinds that real papers ask with four choices.
constexpr bool has_choices(QuestionKind kind) {
  return is_count(kind) || kind == QuestionKind::Mismatch || kind == QuestionKind::LongestSlide;
}

// The same seed gives the same questions, and no pattern comes twice among them.
Round set_of_five(const Skill& skill, const Book& book, int seed);
Round mock_paper(const Book& book, int seed);
Round past_papers();
// A question of each usual kind that the algorithm has.
Round own_questions(const Problem& problem);

}  // namespace kmpviz
