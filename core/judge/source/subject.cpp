#include "core/judge/source/subject.hpp"

#include <algorithm>

#include "core/code/lower/parse.hpp"
#include "core/judge/right_answer.hpp"

namespace kmpviz::source {
namespace {

using Cause = code::Fault::Cause;

// A string from 1 has an unused cell and an end mark, and two that are joined have a separator.
constexpr int kExtraCells = 3;

bool has_run_out(const Trial& trial) {
  return trial.fault && (trial.fault->cause == Cause::Steps || trial.fault->cause == Cause::Memory);
}

// This is above 0 if the table has the right entry three times in five.
int nearness(const std::map<int, int>& entries, const Numbers& right, int first) {
  int score = 0;
  for (const auto& [cell, value] : entries) {
    if (cell >= first && cell - first < std::ssize(right))
      score += value == right[cell - first] ? 2 : -3;
  }
  return score;
}

}  // namespace

Subject::Subject(std::string_view source, const Wishes& wishes, Progress& progress)
    : program_(wishes.language ? code::parse_program(source, *wishes.language)
                               : code::parse_program(source)) {
  fit_ = find_fit(*this, wishes, progress);
  fixed_sizes_ = fixed_sizes(fit_.call);
  find_shape();
}

code::Budget Subject::usual_budget(const JudgeCase& input) const {
  // This is far more than even brute force takes, and little enough to wait for many times.
  const code::Integer letters = input.size() + 10;
  const code::Integer steps = std::min(opening_steps_ + 8 * letters * letters, kWholeBudget.steps);
  return {steps, std::min(4 * steps, kWholeBudget.cells)};
}

std::unique_ptr<Trial> Subject::attempt(const Call& call, const JudgeCase& input) {
  auto trial = std::make_unique<Trial>(*program_, call, input, usual_budget(input));
  if (!has_run_out(*trial) || hanging_lines_.contains(trial->fault->line)) return trial;
  const int line = trial->fault->line;
  trial = std::make_unique<Trial>(*program_, call, input, kWholeBudget);
  if (has_run_out(*trial)) {
    hanging_lines_.insert(line);
  } else {
    opening_steps_ = std::max(opening_steps_, trial->machine.heap.steps());
  }
  return trial;
}

std::set<code::Integer> Subject::fixed_sizes(const Call& call) {
  // A smaller array is more likely to have been given a wrong size than to be meant for so little.
  constexpr code::Integer kLeastMeant = 5;
  const JudgeCase shortest{call.has_text() ? "ab" : "", "ab"};
  const std::unique_ptr<Trial> trial = attempt(call, shortest);
  std::set<code::Integer> sizes;
  for (const code::Object& object : trial->machine.heap.objects()) {
    // A literal has all its cells from the start, and is no room for an input.
    if (object.size >= kLeastMeant && object.size > std::ssize(object.cells))
      sizes.insert(object.size);
  }
  return sizes;
}

bool is_too_long(const Trial& trial, const JudgeCase& input,
                 const std::set<code::Integer>& fixed_sizes) {
  return trial.fault && fixed_sizes.contains(trial.fault->overflowed) &&
         trial.fault->overflowed < input.size() + kExtraCells;
}

bool Subject::has_room_for(const JudgeCase& input) const {
  return fit_.call.first_cell != FirstCell::Length &&
         (fixed_sizes_.empty() || *fixed_sizes_.begin() >= input.size() + kExtraCells);
}

Outcome Subject::run(const JudgeCase& input) {
  const std::unique_ptr<Trial> trial = attempt(fit_.call, input);
  return {trial->fault, trial->fault ? std::nullopt : answer_in(*trial, fit_.channel, input),
          is_too_long(*trial, input, fixed_sizes_), trial->machine.heap.steps()};
}

bool Subject::is_wrong(const JudgeCase& input, const Outcome& outcome) const {
  if (outcome.fault) return outcome.fault->cause != Cause::Unsupported && !outcome.is_too_long;
  return !outcome.answer ||
         !is_right(fit_.rubric, input, right_answer(fit_.rubric, input), *outcome.answer);
}

bool Subject::fails(const JudgeCase& input, const Outcome& outcome) const {
  if (outcome.fault && outcome.fault->cause == Cause::Unsupported)
    throw code::Fault(*outcome.fault);
  return is_wrong(input, outcome);
}

std::map<int, int> Subject::table_for(const JudgeCase& input) {
  Observer observer;
  observer.table_maker = table_maker_;
  const Trial trial(*program_, fit_.call, input, usual_budget(input), &observer);
  std::map<int, int> entries;
  // Symbols that are read digit by digit lose their origins, and would be taken for entries.
  if (!observer.has_compared && input.pattern.size() > 2) return entries;
  if (const code::Object* table = observer.table()) {
    if (input.pattern.size() > 2) table_maker_ = table->maker;
    for (const auto& [cell, value] : observer.uses.at(table).entries) {
      if (cell > std::ssize(input.pattern)) break;
      entries[static_cast<int>(cell) - (shape_ ? shape_->first : 0)] = static_cast<int>(value);
    }
  }
  return entries;
}

void Subject::find_shape() {
  std::vector<std::pair<std::string, std::map<int, int>>> tables;
  for (const std::string pattern : {"abaabac", "aabaaab", "ababab", "abcabd", "aaab"}) {
    const std::string text = pattern.substr(0, 2) + "c" + pattern;
    tables.emplace_back(pattern, table_for({fit_.call.has_text() ? text : "", pattern}));
  }
  const bool is_the_answer =
      fit_.rubric.task == ProgramTask::Table && fit_.channel.from == Channel::From::Array;
  int best = 0;
  for (const int first : {0, 1}) {
    for (const Rubric& rubric : table_rubrics()) {
      if (is_the_answer && rubric.convention != fit_.rubric.convention) continue;
      int score = 0;
      for (const auto& [pattern, entries] : tables)
        score += nearness(entries, table_of(pattern, rubric.convention), first);
      if (score > best)
        std::tie(best, shape_) = std::pair(score, TableShape{rubric.convention, first});
    }
  }
}

}  // namespace kmpviz::source
