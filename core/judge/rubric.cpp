#include "core/judge/rubric.hpp"

#include <algorithm>
#include <numeric>

#include "core/algorithms/list.hpp"
#include "core/questions/quiz.hpp"

namespace kmpviz {
namespace {

// No two conventions give it the same table.
constexpr const char* kTellingPattern = "aabaabac";

QuestionKind kind_of(ProgramTask task) {
  return kQuestionKindNames.find(kProgramTaskNames[task]).value();
}

Mark unmarked(const Rubric& rubric, const JudgeCase& input) {
  Mark blank{record_run({Text(input.text), Text(input.pattern), rubric.options})};
  blank.question = pose(kind_of(rubric.task), blank.run).value();
  blank.known = wrong_answers(blank.question, blank.run);
  // A lone -1 is read as no positions, even from a program that meant it for one.
  for (WrongAnswer& wrong : blank.known) {
    if (rubric.task == ProgramTask::Positions && wrong.answer == Numbers{-1}) wrong.answer.clear();
  }
  return blank;
}

// The table of each form of KMP in each base, for the telling pattern.
std::vector<Mark> telling_tables() {
  std::vector<Mark> tables;
  for (const Algorithm* algorithm : algorithms()) {
    for (int base = 0; base <= 1 && is_kmp(*algorithm); base++) {
      tables.push_back(
          unmarked({ProgramTask::Table, "", {algorithm->name(), base}}, {"", kTellingPattern}));
    }
  }
  return tables;
}

// A convention has a name because it is a wrong answer where another one is asked for.
std::vector<WrongAnswer> named_tables(const std::vector<Mark>& tables) {
  std::vector<WrongAnswer> named;
  for (const Mark& table : tables) {
    for (const WrongAnswer& wrong : table.known) {
      if (wrong.mistake == kOtherConvention && wrong.answer.size() == table.question.key.size() &&
          std::ranges::count(named, wrong.convention, &WrongAnswer::convention) == 0)
        named.push_back(wrong);
    }
  }
  return named;
}

int entries_alike(const Numbers& one, const Numbers& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0, std::plus(), std::equal_to());
}

// A convention that no algorithm follows differs from its run's table in some entries, and so
// does each faulty table.
void restate_in(const std::string& convention, Mark& blank) {
  const auto named = std::ranges::find(blank.known, convention, &WrongAnswer::convention);
  if (named == blank.known.end()) return;
  const Numbers own = std::exchange(blank.question.key, named->answer);
  for (WrongAnswer& wrong : blank.known) {
    for (std::size_t k = 0; k < std::min(own.size(), wrong.answer.size()); k++) {
      if (wrong.mistake != kOtherConvention && own[k] != blank.question.key[k])
        wrong.answer[k] = blank.question.key[k];
    }
  }
}

}  // namespace

Rubric rubric_of(ProgramTask task, Options options) {
  options.all = task == ProgramTask::Positions;
  Rubric rubric{task, "from_" + std::to_string(options.base), options};
  if (task != ProgramTask::Table) return rubric;
  const Numbers key = unmarked({task, "", options}, {"", kTellingPattern}).question.key;
  for (const WrongAnswer& named : named_tables(telling_tables())) {
    if (named.answer == key) rubric.convention = named.convention;
  }
  return rubric;
}

std::vector<Rubric> all_rubrics(ProgramTask task) {
  if (task != ProgramTask::Table)
    return {rubric_of(task, {.base = 0}), rubric_of(task, {.base = 1})};
  const std::vector<Mark> tables = telling_tables();
  std::vector<std::pair<std::size_t, Rubric>> ranked;
  for (const WrongAnswer& named : named_tables(tables)) {
    const auto nearest = std::ranges::max_element(tables, {}, [&](const Mark& table) {
      return entries_alike(table.question.key, named.answer);
    });
    const bool is_borrowed = nearest->question.key != named.answer;
    ranked.push_back({is_borrowed ? tables.size() : nearest - tables.begin(),
                      {task, named.convention, nearest->run.options, is_borrowed}});
  }
  std::ranges::stable_sort(ranked, {}, [](const auto& each) { return each.first; });
  std::vector<Rubric> rubrics;
  rubrics.reserve(ranked.size());
  for (const auto& [rank, rubric] : ranked) rubrics.push_back(rubric);
  return rubrics;
}

Mark mark(const Rubric& rubric, const JudgeCase& input, const Execution& execution) {
  Mark marked = unmarked(rubric, input);
  if (rubric.is_borrowed) restate_in(rubric.convention, marked);
  marked.failure = execution.failure;
  if (marked.failure) return marked;
  try {
    marked.verdict = check_answer(marked.question, marked.run, marked.known, execution.output);
    // All the cases together settle the convention, so this one's nearest does not count.
    marked.verdict->nearest.reset();
  } catch (const InputError& error) {
    marked.unreadable = error;
  }
  if (!marked.verdict || !marked.verdict->correct) marked.failure = Failure::WrongAnswer;
  return marked;
}

}  // namespace kmpviz
