#include "core/practice/skills.hpp"

#include <algorithm>

#include "core/algorithms/list.hpp"
#include "core/model/titles.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {

Skill skill_of(QuestionKind kind, const Options& options) {
  const bool is_shared = kind != QuestionKind::Table && is_kmp(algorithm_of(options));
  return {kind, is_shared ? "" : options.algorithm};
}

Options options_for(const Skill& skill, const Book& book) {
  Options options = Options().in_book(book);
  options.algorithm = skill.algorithm.empty() ? book.kmp_form : skill.algorithm;
  // With next, the longest slide is nearly always the last one, so papers ask it about nextval.
  if (skill.kind == QuestionKind::LongestSlide && std::ranges::count(book.teaches, "nextval") > 0)
    options.algorithm = "nextval";
  return options;
}

std::vector<Skill> skills_of(const Book& book) {
  std::vector<Skill> skills{{QuestionKind::Table, book.algorithm}};
  if (!is_kmp(algorithm_named(book.algorithm)))
    return {{QuestionKind::Predict, book.algorithm}, skills.front(), {QuestionKind::Starts}};
  skills.insert(skills.end(), {{QuestionKind::Mismatch}, {QuestionKind::Comparisons}});
  for (const std::string& name : book.teaches) {
    if (name != book.algorithm && is_kmp(algorithm_named(name)))
      skills.push_back({QuestionKind::Table, name});
  }
  skills.insert(skills.end(), {{QuestionKind::LongestSlide}, {QuestionKind::Starts}});
  return skills;
}

std::vector<Skill> skills_of(const Algorithm& algorithm) {
  std::vector<Skill> skills;
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    if (quiz_of(algorithm).asks(kind)) skills.push_back(skill_of(kind, {algorithm.name()}));
  }
  return skills;
}

std::string skill_title(const Skill& skill, const Book& book, const Words& words) {
  const Options options = options_for(skill, book);
  const Algorithm& algorithm = algorithm_of(options);
  const Words named = words.in(notation_of(algorithm, options, Phase::Search));
  std::string title = skill.kind == QuestionKind::Table
                          ? named("kind.table", {{"table", named("noun." + algorithm.name())}})
                          : named("kind." + kQuestionKindNames[skill.kind]);
  if (is_kmp(algorithm)) return title;
  return words("skill.of",
               {{"algorithm", lane_title(algorithm, options, words)}, {"skill", title}});
}

}  // namespace kmpviz
