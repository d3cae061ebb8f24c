// Patterns and texts that are worth working by hand.
#include <algorithm>
#include <array>

#include "core/algorithms/kmp/quiz/pieces.hpp"
#include "core/algorithms/kmp/tables/conventions.hpp"

namespace kmpviz::kmp {
namespace {

struct Level {
  int shortest;
  int longest;
  int border;
  int fallbacks;
  int false_starts;
};
constexpr std::array<Level, kHardestLevel> kLevels{
    {{5, 6, 2, 1, 1}, {7, 8, 3, 2, 2}, {10, 12, 4, 2, 2}}};

char letter(Random& random) { return "abc"[random.below(3)]; }

// Borders are rare in random strings, so the pattern grows partly from copies of its own start.
std::string draft_pattern(Random& random, const Level& level) {
  const int size = random.between(level.shortest, level.longest);
  std::string pattern = "a";
  while (std::ssize(pattern) < size) {
    if (random.below(2) == 0)
      pattern += pattern.substr(0, random.between(1, static_cast<int>(pattern.size())));
    pattern += letter(random);
  }
  // As in books, b comes before c.
  if (pattern.find('c') < pattern.find('b')) {
    for (char& symbol : pattern)
      symbol = symbol == 'a' ? 'a' : static_cast<char>('b' + 'c' - symbol);
  }
  return pattern.substr(0, size);
}

int most_fallbacks_in_a_row(const Trace& trace) {
  int most = 0;
  int run = 0;
  for (State state; state.step < trace.last().step;) {
    trace.advance(state);
    if (state.kind() == Kind::Jump) most = std::max(most, ++run);
    if (state.kind() == Kind::Write) run = 0;
  }
  return most;
}

bool is_worth_doing(const Text& pattern, const Level& level) {
  const Conventions tables(pattern, {});
  const auto& next = tables[Convention::Next];
  bool nextval_skips = false;
  for (int k = 0; k < pattern.size(); k++) {
    nextval_skips = nextval_skips || (next[k] > 0 && tables[Convention::Nextval][k] != next[k]);
  }
  const int border = std::ranges::max(next);
  // A pattern that is nearly all one letter has a table that can be guessed.
  const bool varied =
      std::ranges::count(pattern.symbols(), pattern.symbols()[0]) <= pattern.size() * 3 / 4;
  return border >= level.border && nextval_skips && varied &&
         most_fallbacks_in_a_row(prefix_form().record_table(pattern, {})) >= level.fallbacks;
}

std::string draft_text(Random& random, const std::string& pattern, const Level& level) {
  std::string text;
  for (int k = 0; k < level.false_starts; k++) {
    text += pattern.substr(0, random.between(2, std::min(6, static_cast<int>(pattern.size()) - 1)));
    if (random.below(2) == 0) text += letter(random);
  }
  text += pattern;
  return text + letter(random);
}

bool has_a_telling_search(const Form& form, const Problem& problem) {
  constexpr int kLongestText = 23;
  const auto comparisons = [](const Trace& trace) {
    return trace.totals(Phase::Search).comparisons;
  };
  const Trace trace = record_run(next_form(), problem).trace;
  if (form.skips_hopeless &&
      comparisons(record_run(nextval_form(), problem).trace) == comparisons(trace))
    return false;
  const bool keeps_border = trace.when(Phase::Search, &Counts::jumps, 1).j > 0;
  return problem.text.size() <= kLongestText && trace.totals(Phase::Search).passes >= 3 &&
         keeps_border;
}

}  // namespace

Problem invent_problem(const Form& form, Random& random, int level, const Options& options) {
  const Level& wanted = kLevels.at(level - 1);
  while (true) {
    const std::string pattern = draft_pattern(random, wanted);
    Problem problem{
        .pattern = Text(pattern),
        .options = {.algorithm = options.algorithm, .base = options.base, .book = options.book}};
    if (!is_worth_doing(problem.pattern, wanted)) continue;
    problem.text = Text(draft_text(random, pattern, wanted));
    if (has_a_telling_search(form, problem)) return problem;
  }
}

}  // namespace kmpviz::kmp
