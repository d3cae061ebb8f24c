#include "core/practice/history.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace kmpviz {
namespace {

// The share that was right, with the misses last, since those that were owed were the latest.
std::vector<FirstTry> as_tries(const Tally& tally) {
  const int count = std::min(tally.asked, kRecentTries);
  if (count == 0) return {};
  const auto right = static_cast<int>(std::lround(1.0 * count * tally.right / tally.asked));
  std::vector<FirstTry> tries(count);
  for (int k = 0; k < std::min(right, count - tally.owed); k++) tries[k].is_right = true;
  return tries;
}

// Takes out of `theirs` what `mine` has dropped, and gives what `mine` has gained to `add`.
template <class Item, class Add>
void carry_over(const std::vector<Item>& base, const std::vector<Item>& mine,
                std::vector<Item>& theirs, Add add) {
  const auto has = [](const std::vector<Item>& items, const Item& item) {
    return std::ranges::count(items, item) > 0;
  };
  if (theirs == base) theirs = mine;
  std::erase_if(theirs, [&](const Item& item) { return has(base, item) && !has(mine, item); });
  for (const Item& item : mine) {
    if (!has(base, item) && !has(theirs, item)) add(item);
  }
}

}  // namespace

bool SkillRecord::is_mastered() const {
  return std::ranges::count(recent, true, &FirstTry::is_right) >= kRightToMaster;
}

std::optional<Mistake> SkillRecord::recurring_mistake() const {
  const auto times = [&](const FirstTry& each) {
    return each.mistake.name.empty() ? 0
                                     : std::ranges::count(recent, each.mistake, &FirstTry::mistake);
  };
  const auto most = std::ranges::max_element(recent, {}, times);
  return most != recent.end() && times(*most) > 1 ? std::optional(most->mistake) : std::nullopt;
}

SkillRecord PracticeHistory::record_of(const Skill& skill, const Book& book) const {
  const bool had_the_score = skill.algorithm.empty() || skill.algorithm == book.algorithm;
  std::vector<FirstTry> all = as_tries(had_the_score ? tally(skill.kind) : Tally());
  for (const FirstTry& each : tries) {
    if (each.skill == skill) all.push_back(each);
  }
  return {{all.end() - std::min(static_cast<int>(all.size()), kRecentTries), all.end()}};
}

std::optional<Skill> PracticeHistory::next_skill(const Book& book) const {
  const auto urgency = [&](const Skill& skill) {
    const SkillRecord record = record_of(skill, book);
    return std::tuple(!record.is_mastered(), record.recurring_mistake().has_value(),
                      !record.recent.empty());
  };
  const Skill most = std::ranges::max(skills_of(book), {}, urgency);
  return std::get<0>(urgency(most)) ? std::optional(most) : std::nullopt;
}

void PracticeHistory::add(const FirstTry& first_try) {
  tries.push_back(first_try);
  if (std::ranges::count(tries, first_try.skill, &FirstTry::skill) > kRecentTries)
    tries.erase(std::ranges::find(tries, first_try.skill, &FirstTry::skill));
}

void PracticeHistory::update_missed(const Asked& asked) {
  const Problem& problem = asked.question.problem;
  if (asked.result == Result::Repeat || problem.text.size() + problem.pattern.size() > kLongestKept)
    return;
  std::erase_if(missed, [&](const Asked& each) { return each.question == asked.question; });
  if (asked.result == Result::Wrong) missed.push_back(asked);
  if (missed.size() > kMostMissed) missed.erase(missed.begin());
}

PracticeHistory merged(const PracticeHistory& base, const PracticeHistory& mine,
                       PracticeHistory theirs) {
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    const auto sum = [&](int Tally::*count, int most) {
      return std::clamp(
          theirs.tally(kind).*count + mine.tally(kind).*count - base.tally(kind).*count, 0, most);
    };
    const int asked = sum(&Tally::asked, kMostAsked);
    const Tally tally{asked, sum(&Tally::right, asked), sum(&Tally::owed, kMostOwed)};
    theirs.score[kind] = tally;
    if (tally == Tally()) theirs.score.erase(kind);
  }
  carry_over(base.missed, mine.missed, theirs.missed,
             [&](const Asked& each) { theirs.update_missed(each); });
  carry_over(base.tries, mine.tries, theirs.tries, [&](const FirstTry& each) { theirs.add(each); });
  for (const auto& [kind, round] : base.unfinished) {
    if (!mine.unfinished.contains(kind)) theirs.unfinished.erase(kind);
  }
  for (const auto& [kind, round] : mine.unfinished) {
    if (!base.unfinished.contains(kind) || base.unfinished.at(kind) != round)
      theirs.unfinished[kind] = round;
  }
  return theirs;
}

}  // namespace kmpviz
