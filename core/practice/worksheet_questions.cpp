#include "core/practice/worksheet_questions.hpp"

#include <algorithm>
#include <set>

#include "core/algorithms/list.hpp"
#include "core/practice/generator.hpp"
#include "core/questions/quiz.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr int kMostDraws = 40;

std::vector<QuestionKind> kinds_asked(std::vector<QuestionKind> kinds, const Options& options) {
  std::erase_if(kinds,
                [&](QuestionKind kind) { return !quiz_of(algorithm_of(options)).asks(kind); });
  return kinds;
}

int level_of_question(int number, int count, const WorksheetSpec& spec) {
  return spec.level > 0 ? spec.level : 1 + number * kHardestLevel / count;
}

// The easiest level has few patterns, so on a long sheet some must come again.
Problem draw_fresh(Random random, int level, const Options& options, std::set<std::string>& used) {
  for (int tries = 1;; tries++) {
    Problem problem = generate_problem(random, level, options);
    if (used.insert(problem.pattern.utf8()).second || tries == kMostDraws) return problem;
  }
}

std::vector<PosedQuestion> invented_questions(const WorksheetSpec& spec, int count) {
  const std::vector<QuestionKind> kinds =
      kinds_asked({QuestionKind::Table, QuestionKind::Mismatch, QuestionKind::Comparisons,
                   QuestionKind::LongestSlide, QuestionKind::Passes, QuestionKind::Construct},
                  spec.options);
  std::vector<PosedQuestion> posed;
  std::set<std::string> used;
  for (int k = 0; k < count; k++) {
    Run run = record_run(
        draw_fresh(Random(spec.seed, k), level_of_question(k, count, spec), spec.options, used));
    Question question = pose(kinds[k % kinds.size()], run).value_or(Question());
    posed.push_back({std::move(run), std::move(question)});
  }
  return posed;
}

// Texts are drawn until one has a mismatch before its match, and an answer to the question.
PosedQuestion pose_on_pattern(QuestionKind kind, const Text& pattern, Random random, int level,
                              const Options& options) {
  for (int tries = 0; tries < kMostDraws; tries++) {
    Run run = record_run({generate_text(random, pattern, level), pattern, options});
    const Counts& totals = run.trace.totals(Phase::Search);
    // A window whose hash differs fails with no comparison, so it makes a jump but no pass.
    const bool has_failed = totals.mismatches > 0 || totals.jumps > totals.passes;
    if (is_about_search(kind) && (totals.matches == 0 || !has_failed)) continue;
    if (auto question = pose(kind, run)) return {std::move(run), std::move(*question)};
  }
  throw InputError("sheet.no_text", {{"pattern", excerpt(pattern)}});
}

// Each pattern has its questions together: its table first, and then the other kinds in turn.
// There is no Construct, since its answer would be printed in the question before.
std::vector<PosedQuestion> questions_on_own_patterns(const WorksheetSpec& spec, int count) {
  const int patterns = static_cast<int>(spec.patterns.size());
  if (count < patterns)
    throw InputError("sheet.too_few", {{"patterns", patterns}, {"count", count}});
  const std::vector<QuestionKind> kinds =
      kinds_asked({QuestionKind::Mismatch, QuestionKind::Comparisons, QuestionKind::Passes,
                   QuestionKind::LongestSlide},
                  spec.options);
  const bool asks_table = quiz_of(algorithm_of(spec.options)).asks(QuestionKind::Table);
  std::vector<PosedQuestion> posed;
  std::size_t turn = 0;
  for (int owner = 0; owner < patterns; owner++) {
    // Those about the pattern alone have one answer, so they are asked once.
    std::set<QuestionKind> spent;
    for (int k = 0; k < (count + patterns - 1 - owner) / patterns; k++) {
      QuestionKind kind = k == 0 && asks_table ? QuestionKind::Table : kinds[turn++ % kinds.size()];
      while (!is_about_search(kind) && !spent.insert(kind).second)
        kind = kinds[turn++ % kinds.size()];
      const int number = static_cast<int>(posed.size());
      posed.push_back(pose_on_pattern(kind, spec.patterns[owner], Random(spec.seed, number),
                                      level_of_question(number, count, spec), spec.options));
    }
  }
  return posed;
}

}  // namespace

int usual_question_count(std::size_t own_patterns) {
  constexpr int kInvented = 6;
  constexpr int kForEachPattern = 2;
  if (own_patterns == 0) return kInvented;
  return std::min(kForEachPattern * static_cast<int>(own_patterns), kMostWorksheetQuestions);
}

Text worksheet_pattern(std::string_view typed) {
  constexpr int kLongest = 20;
  Text pattern(typed, Field::Pattern);
  if (pattern.empty() || pattern.size() > kLongest)
    throw InputError("sheet.pattern_size",
                     {{"most", kLongest}, {"pattern", excerpt(pattern)}, {"size", pattern.size()}});
  return pattern;
}

std::vector<PosedQuestion> choose_questions(const WorksheetSpec& spec) {
  if (spec.options.has_many_patterns()) throw InputError("sheet.one_pattern");
  const int count = spec.count > 0 ? spec.count : usual_question_count(spec.patterns.size());
  if (spec.patterns.empty()) return invented_questions(spec, count);
  // The sheet's questions are about the first match, wherever the window's search starts or stops.
  WorksheetSpec plain = spec;
  plain.options = {
      .algorithm = spec.options.algorithm, .base = spec.options.base, .book = spec.options.book};
  return questions_on_own_patterns(plain, count);
}

}  // namespace kmpviz
