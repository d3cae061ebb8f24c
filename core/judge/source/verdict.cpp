#include "core/judge/source/verdict.hpp"

#include <array>

#include "core/judge/shrink.hpp"
#include "core/judge/source/sentences.hpp"

namespace kmpviz::source {
namespace {

using Cause = code::Fault::Cause;

// The chosen cases, all the short ones, and seeded ones for the rest.
std::vector<JudgeCase> source_cases(ProgramTask task, int count) {
  constexpr int kLongestShortCase = 8;
  const std::vector<JudgeCase> seeded = cases_for(task, count);
  const std::size_t chosen = std::min(chosen_cases(task).size(), seeded.size());
  std::vector<JudgeCase> cases(seeded.begin(),
                               seeded.begin() + static_cast<std::ptrdiff_t>(chosen));
  const std::set<JudgeCase> known(seeded.begin(), seeded.end());
  for (const JudgeCase& input : short_cases(task, kLongestShortCase)) {
    if (!known.contains(input) && 2 * std::ssize(cases) < count) cases.push_back(input);
  }
  for (std::size_t k = chosen; std::ssize(cases) < count; k++) cases.push_back(seeded[k]);
  return cases;
}

Failure failure_of(const Outcome& outcome) {
  if (!outcome.fault) return Failure::WrongAnswer;
  switch (outcome.fault->cause) {
    case Cause::OutOfBounds: return Failure::OutOfBounds;
    case Cause::Unset: return Failure::Uninitialised;
    case Cause::Steps: return Failure::Timeout;
    case Cause::Output: return Failure::TooMuchOutput;
    default: return Failure::Crash;
  }
}

std::optional<Blame> blame_for(Subject& subject, const JudgeCase& input) {
  return find_blame(subject, record(subject, input), {Text(input.text), Text(input.pattern)},
                    input);
}

void note_failure(Subject& subject, SourceVerdict& verdict, const JudgeCase& input) {
  const Outcome shown = subject.run(input);
  verdict.input = input;
  verdict.failure = failure_of(shown);
  verdict.given = shown.answer;
  verdict.blame = blame_for(subject, input);
}

// Inputs on which brute force, a table by definition, or a fresh start after each match is slow.
std::array<JudgeCase, 3> hard_cases(int m, bool has_text) {
  const std::string text(has_text ? 4 * m : 0, 'a');
  const std::string half(m / 2, 'a');
  return {{{text, half + half.substr(1) + "b"},
           {text, half + "b" + half.substr(1)},
           {text, half + half}}};
}

// Doubling the input doubles what a linear program adds to its steps, and quadruples what a
// quadratic one adds. Differences leave out the steps that do not depend on the input. Returns
// whether these lengths have told something.
bool measure_growth(Subject& subject, SourceVerdict& verdict, int m) {
  constexpr double kMostLinearGrowth = 2.6;
  const bool has_text = subject.fit().call.has_text();
  double worst = 0;
  for (std::size_t kind = 0; kind < 3; kind++) {
    std::array<code::Integer, 3> steps{};
    for (std::size_t k = 0; k < steps.size(); k++) {
      const JudgeCase input = hard_cases(m << k, has_text)[kind];
      const Outcome outcome = subject.run(input);
      // Only these inputs are long enough to overflow a table of bytes.
      const bool is_wrong = subject.is_wrong(input, outcome);
      if (is_wrong && subject.has_room_for(input) &&
          (!outcome.fault || outcome.fault->cause < Cause::Steps)) {
        verdict.cases++;
        note_failure(subject, verdict, input);
        return true;
      }
      if (outcome.fault || is_wrong) return false;
      steps[k] = outcome.steps;
    }
    const double growth = static_cast<double>(steps[2] - steps[1]) /
                          static_cast<double>(std::max<code::Integer>(steps[1] - steps[0], m));
    if (growth < worst) continue;
    worst = growth;
    const code::Integer letters = hard_cases(2 * m, has_text)[kind].size();
    verdict.growth = {worst < kMostLinearGrowth ? "source.linear" : "source.not_linear",
                      {{"letters", grouped(letters)},
                       {"steps", grouped(steps[1])},
                       {"twice", grouped(2 * letters)},
                       {"more", grouped(steps[2])}}};
  }
  verdict.is_linear = worst < kMostLinearGrowth;
  return true;
}

void look_for_harmless_entry(Subject& subject, SourceVerdict& verdict) {
  for (const JudgeCase& each : chosen_cases(ProgramTask::Table)) {
    const JudgeCase input{each.pattern, each.pattern};
    const Numbers right = right_entries(subject, input);
    const bool has_wrong_entry =
        std::ranges::any_of(subject.table_for(input), [&](const auto& entry) {
          return entry.first >= 0 && entry.first < std::ssize(right) &&
                 right[entry.first] != entry.second;
        });
    if (!has_wrong_entry || subject.run(input).fault) continue;
    verdict.input = input;
    verdict.blame = blame_for(subject, input);
    return;
  }
}

}  // namespace

SourceVerdict judge_source(std::string_view source, const Wishes& wishes, Progress& progress,
                           int cases) {
  // A program that begins each run with a long loop gets fewer cases.
  constexpr code::Integer kMostStepsInAll = 40'000'000;
  Subject subject(source, wishes, progress);
  const Fit& fit = subject.fit();
  SourceVerdict verdict{fit.rubric, fit.call.entry(), call_in_words(subject)};
  code::Integer steps = 0;
  for (const JudgeCase& input : source_cases(fit.rubric.task, cases)) {
    progress.report(static_cast<double>(verdict.cases) / cases);
    const Outcome outcome = subject.run(input);
    verdict.cases += static_cast<int>(!outcome.is_too_long);
    steps += outcome.steps;
    if (subject.fails(input, outcome)) {
      note_failure(subject, verdict, shrunk(input, [&](const JudgeCase& each) {
                     progress.report(1);
                     return subject.fails(each, subject.run(each));
                   }));
      return verdict;
    }
    if (steps > kMostStepsInAll && verdict.cases >= kUsualCases) break;
  }
  if (verdict.cases == 0) throw code::Fault(Cause::Unsupported, "source.no_call");
  // The longest strings that fit the program's arrays are used.
  for (const int m : {50, 6, 2}) {
    if (measure_growth(subject, verdict, m)) break;
  }
  if (verdict.failure) return verdict;
  verdict.shape = subject.shape();
  if (verdict.shape && fit.call.has_text() && !fit.call.supplied)
    look_for_harmless_entry(subject, verdict);
  return verdict;
}

}  // namespace kmpviz::source
