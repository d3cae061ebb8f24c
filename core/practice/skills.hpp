// What a student can be good at.
#pragma once

#include <string>
#include <vector>

#include "core/questions/question.hpp"

namespace kmpviz {

struct Skill {
  QuestionKind kind = QuestionKind::Table;
  // Each table is a skill of its own. For KMP's other skills this is empty, as any form will do.
  std::string algorithm;

  bool operator==(const Skill&) const = default;
};

Skill skill_of(QuestionKind kind, const Options& options);
// The options of a question on the skill, for a reader of the book.
Options options_for(const Skill& skill, const Book& book);

// In the order in which they are best learnt.
std::vector<Skill> skills_of(const Book& book);
// All that can be asked about the algorithm.
std::vector<Skill> skills_of(const Algorithm& algorithm);

std::string skill_title(const Skill& skill, const Book& book, const Words& words);

}  // namespace kmpviz
