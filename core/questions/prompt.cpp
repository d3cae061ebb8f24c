#include "core/questions/prompt.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/model/titles.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

std::string worded(const Question& question, const Run& run, const Words& words) {
  const Moment moment(run, question.deciding_step);
  if (question.kind == QuestionKind::Predict)
    return words(quiz_of(run).prediction(moment).value().question);
  const std::string key = "ask." + kQuestionKindNames[question.kind];
  if (is_about_search(question.kind)) {
    const bool may_end_early = is_count(question.kind) || question.kind == QuestionKind::Starts ||
                               question.kind == QuestionKind::Spurious;
    const bool runs_to_end = may_end_early && !run.trace.last().is(kEndFound);
    Args args = run.algorithm->listing_values(run);
    args.emplace_back("none", run.options.base - 1);
    return words("ask.with", {{"algorithm", algorithm_title(*run.algorithm, run.options, words)},
                              {"question", words(runs_to_end ? key + "_to_end" : key, args)}});
  }
  if (const std::string own = key + "." + run.algorithm->name(); Words::has(own))
    return words(own, run.algorithm->listing_values(run));
  return words(key, {{"m", run.pattern.size()}, {"table", words("noun." + run.algorithm->name())}});
}

}  // namespace

Notation notation_for(const Question& question, const Run& run) {
  return run.notation(question.kind == QuestionKind::Predict
                          ? run.trace.state_at(question.deciding_step).phase
                          : Phase::Search);
}

std::string conventions_for(std::span<const QuestionKind> asks, const Run& run,
                            const Words& words) {
  const Options& options = run.options;
  std::string said = definition(run, words);
  if (const auto given = quiz_of(run).given_table(run))
    said = words.in(run.notation(Phase::Search))(
        "definition.from_next", {{"first", options.base}, {"none", given->entries.at(0)}});
  const auto add = [&](const std::string& key) {
    said = words.joined(
        said, words(key, {{"base", options.base}, {"from", options.from + options.base}}));
  };
  add("convention.base");
  if (std::ranges::any_of(asks, is_about_search) && options.from > 0) add("convention.from");
  const bool asks_for_starts = std::ranges::count(asks, QuestionKind::Starts) > 0;
  if ((std::ranges::any_of(asks, is_count) || asks_for_starts) && options.stop_early)
    add("convention.stop_early");
  for (const QuestionKind count : {QuestionKind::Comparisons, QuestionKind::Passes}) {
    if (std::ranges::count(asks, count) > 0 || (count == QuestionKind::Passes && asks_for_starts))
      add("convention." + kQuestionKindNames[count]);
  }
  return said;
}

Narration printed_prompt(const Question& question, const Run& run, const Words& words) {
  const Words named = words.in(notation_for(question, run));
  const Args base{{"base", run.options.base}};
  if (question.kind == QuestionKind::Period) return {words("ask.period"), words("period.ask.why")};
  // A table's definition names its first entry.
  const State decided = run.trace.state_at(question.deciding_step);
  const bool asks_for_first = question.kind == QuestionKind::Predict &&
                              decided.kind() == Kind::Write && decided.counts.writes == 1;
  return {worded(question, run, named), asks_for_first
                                            ? words("convention.base", base)
                                            : conventions_for({&question.kind, 1}, run, words)};
}

Narration prompt(const Question& question, const Run& run, const Words& words) {
  constexpr Names<Algorithm::Landing> kHowKeys{{Algorithm::Landing::I, "ask.how_i"},
                                               {Algorithm::Landing::J, "ask.how_j"},
                                               {Algorithm::Landing::Slide, "ask.how_slide"},
                                               {Algorithm::Landing::State, "ask.how_state"}};
  Narration asked = printed_prompt(question, run, words);
  if (question.kind == QuestionKind::Predict &&
      run.trace.state_at(question.deciding_step).kind() == Kind::Jump)
    asked.what = words.joined(asked.what, words(kHowKeys[run.algorithm->traits.landing]));
  return asked;
}

std::string how_to_answer(const Question& question, const Run& run, const Words& words) {
  if (question.kind == QuestionKind::Construct) return words("practice.how_pattern");
  if (question.kind == QuestionKind::Mismatch)
    return words.in(notation_for(question, run))("practice.how_pointers");
  if (question.kind == QuestionKind::Starts) return words("practice.how_numbers");
  if (is_list(question.kind)) return words("practice.how_positions");
  return words(question.key.size() == 1 ? "practice.how_number" : "practice.how_numbers");
}

std::string choice_in_words(const Numbers& choice, const Question& question, const Run& run,
                            const Words& words) {
  if (choice.empty()) return words("room.none");
  if (question.kind != QuestionKind::Mismatch) return fmt::format("{}", fmt::join(choice, " "));
  return words.in(notation_for(question, run))("practice.pointers",
                                               {{"i", choice[0]}, {"j", choice[1]}});
}

std::string breakdown(const Question& question, const Run& run, const Words& words) {
  constexpr int kMostPasses = 30;
  const int passes = run.trace.totals(Phase::Search).passes;
  if (question.kind == QuestionKind::Period)
    return words("solution.period", {{"size", run.pattern.size()},
                                     {"length", run.pattern.size() - question.key[0]},
                                     {"period", question.key[0]}});
  if (question.kind == QuestionKind::LongestSlide) {
    const Numbers slides = pose(QuestionKind::Slides, run).value_or(question).key;
    if (slides.size() > kMostPasses) return "";
    return words("solution.slides", {{"numbers", fmt::format("{}", fmt::join(slides, ", "))}});
  }
  if (question.kind != QuestionKind::Comparisons || passes < 2 || passes > kMostPasses) return "";
  Numbers counts;
  for (int number = 1; number <= passes; number++)
    counts.push_back(pass_at(run.trace, number).compared.size());
  return words("solution.passes", {{"numbers", fmt::format("{}", fmt::join(counts, " + "))}});
}

std::string solution(const Question& question, const Run& run, const Words& words) {
  constexpr int kMostSymbols = 40;
  const Numbers& key = question.key;
  if (question.kind == QuestionKind::Construct)
    return words("solution.construct", {{"pattern", excerpt(run.pattern, kMostSymbols)}});
  if (question.kind == QuestionKind::Mismatch)
    return words.in(notation_for(question, run))("solution.mismatch",
                                                 {{"i", key[0]}, {"j", key[1]}});
  if (is_position(question.kind) && key.empty()) return words("solution.no_match");
  if (is_list(question.kind) && key.empty()) return words("solution.none");
  constexpr std::size_t kMostNumbers = 1000;
  const auto shown = std::span(key).first(std::min(key.size(), kMostNumbers));
  return words("solution.numbers",
               {{"numbers", fmt::format("{}{}", fmt::join(shown, " "),
                                        shown.size() < key.size() ? " …" : "")}});
}

}  // namespace kmpviz
