#include "core/practice/question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

Numbers shown_table(const Run& run) {
  Numbers table;
  for (const int value : run.trace.table()) table.push_back(run.options.shown_value(value));
  return table;
}

// How far a mismatch at each position slides the pattern.
Numbers slides_after_mismatch(const Run& run) {
  const auto table = run.trace.table();
  Numbers slides;
  for (int j = 0; j < std::ssize(table); j++) {
    const int prefix_landing = j == 0 ? -1 : table[j - 1];
    slides.push_back(j - (run.options.table_holds_indices() ? table[j] : prefix_landing));
  }
  return slides;
}

std::optional<Question> pose_mismatch(const Run& run) {
  const State failed = run.trace.when(Phase::Search, &Counts::mismatches, 1);
  const State next =
      run.trace.when(Phase::Search, &Counts::comparisons, failed.counts.comparisons + 1);
  if (!is_mismatch(failed.event) || next.kind() != Kind::Compare) return std::nullopt;
  return Question{
      Ask::Mismatch, {next.i + run.options.base, next.j + run.options.base}, failed.step + 1};
}

std::optional<Question> pose_prediction(const Run& run, int after) {
  if (after >= run.trace.last().step) return std::nullopt;
  Moment moment(run, after + 1);
  // An advance would show the value about to be written, so the picture stops before it.
  int shown = std::max(after, 0);
  while (moment.now.kind() != Kind::Jump && moment.now.kind() != Kind::Write) {
    if (moment.is_last()) return std::nullopt;
    if (moment.now.kind() != Kind::Advance) shown = moment.now.step;
    moment.advance();
  }
  const State& now = moment.now;
  const int value = now.kind() == Kind::Write
                        ? run.options.shown_value(run.trace.table()[moment.written_index()])
                        : (now.event == Event::BackUp ? now.i : now.j) + run.options.base;
  return Question{Ask::Predict, {value}, now.step, shown};
}

std::string prediction_key(const Moment& moment) {
  if (moment.now.kind() == Kind::Write) return "predict_write";
  if (moment.now.event == Event::BackUp) return "predict_back_up";
  return moment.resumes() ? "predict_resume" : "predict_jump";
}

}  // namespace

Problem problem_for(Ask ask, Problem problem) {
  if (ask == Ask::Predict || is_about_search(ask)) return problem;
  if (problem.options.algorithm == Algorithm::BruteForce)
    problem.options.algorithm = Algorithm::Prefix;
  return problem;
}

std::optional<Question> pose(Ask ask, const Run& run, int after) {
  const Counts& totals = run.trace.totals(Phase::Search);
  switch (ask) {
    case Ask::Table:
    case Ask::Construct:
      return Question{ask, shown_table(run), write_of(run.trace, run.pattern.size()).step};
    case Ask::Slides:
      return Question{ask, slides_after_mismatch(run),
                      write_of(run.trace, run.pattern.size()).step};
    case Ask::Mismatch: return pose_mismatch(run);
    case Ask::Comparisons: return Question{ask, {totals.comparisons}, run.trace.last().step};
    case Ask::Passes: return Question{ask, {totals.passes}, run.trace.last().step};
    case Ask::Predict: return pose_prediction(run, after);
    case Ask::LongestSlide: break;
  }
  if (run.pattern.empty()) return std::nullopt;
  Numbers slides = slides_after_mismatch(run);
  slides.resize(run.pattern.size());
  const auto longest = std::ranges::max_element(slides);
  const int read =
      static_cast<int>(longest - slides.begin()) - (run.options.table_holds_indices() ? 0 : 1);
  return Question{ask, {*longest}, write_of(run.trace, std::max(read, 0)).step};
}

Narration prompt(const Question& question, const Run& run, const Words& words) {
  const Options& options = run.options;
  const Moment moment(run, question.deciding_step);
  const Args args{{"next", options.table_name()},
                  {"index", moment.written_index() + options.base},
                  {"i", moment.before.i + options.base},
                  {"j", moment.before.j + options.base},
                  {"m", run.pattern.size()},
                  {"table", words("noun." + kAlgorithmNames[options.algorithm])},
                  {"base", options.base},
                  {"from", options.from + options.base}};
  std::string key = question.ask == Ask::Predict ? prediction_key(moment) : kAskNames[question.ask];
  const bool counts = is_count(question.ask);
  if (counts && moment.now.event != Event::EndFound) key += "_to_end";

  const bool by_force = options.algorithm == Algorithm::BruteForce;
  std::string convention = by_force ? words("convention.bf") : table_definition(options, words);
  const auto add = [&](const std::string& sentence) {
    convention = words.joined(convention, words(sentence, args));
  };
  add("convention.base");
  if (is_about_search(question.ask) && options.from > 0) add("convention.from");
  if (counts && options.stop_early) add("convention.stop_early");
  if (counts) add("convention." + kAskNames[question.ask]);
  return {words("ask." + key, args), convention};
}

std::string solution(const Question& question, const Run& run, const Words& words) {
  const Numbers& key = question.key;
  if (question.ask == Ask::Construct)
    return words("solution.construct", {{"pattern", excerpt(run.pattern, 40)}});
  if (question.ask == Ask::Mismatch)
    return words("solution.mismatch", {{"i", key[0]}, {"j", key[1]}});
  return words("solution.numbers", {{"numbers", fmt::format("{}", fmt::join(key, " "))}});
}

}  // namespace kmpviz
