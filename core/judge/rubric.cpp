#include "core/judge/rubric.hpp"

#include <algorithm>
#include <numeric>

#include "core/algorithms/list.hpp"
#include "core/judge/printed.hpp"
#include "core/judge/right_answer.hpp"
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

// The way back from what is printed to the question's own answer.
Numbers answer_among(const Rubric& rubric, const JudgeCase& input, Numbers printed) {
  if (rubric.wording == Wording::TableAfter)
    printed.resize(printed.size() - std::min(printed.size(), input.pattern.size()));
  if (rubric.task == ProgramTask::Position && says_no_match(rubric, input, printed))
    return {rubric.options.base - 1};
  return printed;
}

// Labels can tell more than the numbers alone, as where a table has a row of indices, or words say
// that there is no match.
void read_as_check_does(std::string_view output, Mark& marked) {
  try {
    marked.verdict = check_answer(marked.question, marked.run, marked.known, output);
    marked.read = marked.verdict->given;
  } catch (const InputError& error) {
    if (!marked.read.empty()) return;
    marked.verdict.reset();
    marked.unreadable = error;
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

std::vector<Rubric> rubrics_for(ProgramTask task, const Options& options) {
  const Rubric usual = rubric_of(task, options);
  std::vector<Rubric> rubrics{usual};
  if (task == ProgramTask::Table) return rubrics;
  // HDU 1711 asks for the first of these, and 洛谷 P3375 for the second.
  if (task == ProgramTask::Position && options.base == 1)
    rubrics.emplace_back(usual).wording = Wording::MinusOneForNone;
  if (task == ProgramTask::Positions) rubrics.emplace_back(usual).wording = Wording::TableAfter;
  // AcWing's own problem numbers its strings from 1, and prints positions from 0.
  if (options.book == "acwing" && options.base == 1) {
    Options shifts = options;
    shifts.base = 0;
    rubrics.push_back(rubric_of(task, shifts));
  }
  return rubrics;
}

std::vector<Rubric> all_rubrics(ProgramTask task) {
  if (task != ProgramTask::Table) {
    std::vector<Rubric> rubrics = rubrics_for(task, {.base = 0});
    std::ranges::copy(rubrics_for(task, {.base = 1}), std::back_inserter(rubrics));
    return rubrics;
  }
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

const std::vector<Rubric>& table_rubrics() {
  static const std::vector<Rubric> rubrics = all_rubrics(ProgramTask::Table);
  return rubrics;
}

Mark mark(const Rubric& rubric, const JudgeCase& input, const Execution& execution) {
  Mark marked = unmarked(rubric, input);
  if (rubric.is_borrowed) restate_in(rubric.convention, marked);
  marked.expected =
      rubric.task == ProgramTask::Table ? marked.question.key : right_answer(rubric, input);
  marked.failure = execution.failure;
  if (marked.failure) return marked;
  marked.read = numbers_printed(execution.output);
  const Numbers answer = answer_among(rubric, input, marked.read);
  marked.verdict = judge_numbers(marked.question, marked.run, marked.known, answer);
  bool is_right = marked.verdict->correct;
  if (rubric.wording != Wording::Plain) {
    is_right = marked.read == marked.expected;
  } else if (!is_right) {
    read_as_check_does(execution.output, marked);
    is_right = marked.verdict && marked.verdict->correct;
  }
  // All the cases together settle the convention, so this one's nearest does not count.
  if (marked.verdict) marked.verdict->nearest.reset();
  if (!is_right) marked.failure = Failure::WrongAnswer;
  return marked;
}

}  // namespace kmpviz
