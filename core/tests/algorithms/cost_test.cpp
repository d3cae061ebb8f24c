#include <rapidcheck/gtest.h>
#include <map>
#include <utility>

#include "core/modes/cost/fast_path.hpp"
#include "core/modes/cost/slow_path.hpp"
#include "core/modes/mode.hpp"
#include "core/tests/generators.hpp"

namespace kmpviz::kmp {
namespace {

constexpr int kAllRows = 1000;

std::vector<const Form*> every_form() {
  return {&prefix_form(), &next_form(), &nextval_form(), &minus_one_form(), &three_branch_form()};
}

// A path that is noted down one comparison at a time.
struct NotedPath : PathSoFar {
  void add(PathPoint point, bool equal, int prefix = 0) {
    const int k = point.i - point.shift;
    if (last_rows.empty() || last_rows.back().shift != point.shift ||
        last_rows.back().prefix != prefix)
      last_rows.push_back({.shift = point.shift, .compared = {k, k}, .prefix = prefix});
    last_rows.back().compared.end = k + 1;
    last_rows.back().failed = !equal;
    comparisons++;
  }
};

using PathsByPoint = std::map<std::pair<int, int>, PathSoFar>;

PathsByPoint walk_brute_force(Case drawn) {
  drawn.options.algorithm = "bf";
  PathsByPoint paths;
  NotedPath noted;
  for (const State& state : states_of(drawn.run().trace)) {
    if (state.kind() != Kind::Compare) continue;
    noted.add({state.shift, state.i}, state.site->equal);
    paths[{state.shift, state.i}] = noted;
  }
  return paths;
}

// Keyed by the slide and the prefix's last position.
PathsByPoint walk_definition(const std::string& p, int prefixes) {
  PathsByPoint paths;
  NotedPath noted;
  for (int prefix = 2; prefix <= prefixes; prefix++) {
    bool fits = false;
    for (int slide = 1; slide < prefix && !fits; slide++) {
      fits = true;
      for (int i = slide; i < prefix && fits; i++) {
        fits = p[i] == p[i - slide];
        noted.add({slide, i}, fits, prefix);
      }
      paths[{slide, prefix - 1}] = noted;
    }
  }
  return paths;
}

Case case_with_pattern() {
  Case drawn = any_case(30);
  drawn.pattern += *rc::gen::element('a', 'b');
  return drawn;
}

void check_budgets(const Form& form, const Run& run, Phase phase) {
  const FastPath path(form, run.trace, phase);
  Budgets counted;
  NotedPath noted;
  int equal_at = -1;
  int unequal_at = -1;
  for (const State& state : states_of(run.trace)) {
    if (state.phase != phase || state.kind() != Kind::Compare) continue;
    if (state.site->is_aside) {
      counted.extra++;
      continue;
    }
    (state.site->equal ? counted.equal : counted.unequal)++;
    // The proof itself: each is charged to a place further right than the last of its kind.
    int& charged = state.site->equal ? equal_at : unequal_at;
    const int place = state.site->equal ? state.i : state.shift;
    RC_ASSERT(place > std::exchange(charged, place));
    noted.add({state.shift, state.i}, state.site->equal);
    RC_ASSERT(path.comparison(counted.on_path()) == state);
    RC_ASSERT(path.spent(state) == counted);
    RC_ASSERT(counted.total() == state.counts.comparisons);
    RC_ASSERT(path.until(state, kAllRows).last_rows == noted.last_rows);
    RC_ASSERT(path.until(state, 1).last_rows == std::vector{noted.last_rows.back()});
  }
  RC_ASSERT(path.totals() == counted);
  RC_ASSERT(counted.total() == run.trace.totals(phase).comparisons);
  RC_ASSERT(counted.unequal == run.trace.totals(phase).mismatches);
  const int limit = phase == Phase::Table ? run.pattern.size() : run.text.size() - run.options.from;
  RC_ASSERT(std::max({counted.equal, counted.unequal, counted.extra}) <= limit);
}

RC_GTEST_PROP(Cost, BudgetsEqualTheCountersInEveryForm, ()) {
  Case drawn = case_with_pattern();
  for (const Form* form : every_form()) {
    drawn.options.algorithm = form->traits.name;
    for (const Phase phase : kPhaseNames.values()) check_budgets(*form, drawn.run(), phase);
  }
}

void check_slow_path(const Form& form, const Run& run, Phase phase, const PathsByPoint& walked) {
  const auto slow = slow_path(run, form, phase);
  std::int64_t length = 0;
  for (const auto& [point, path] : walked) length = std::max(length, path.comparisons);
  RC_ASSERT(slow->length() == length);
  const FastPath fast(form, run.trace, phase);
  for (int number = 1; number <= fast.length(); number++) {
    const State state = fast.comparison(number);
    const PathSoFar& expected = walked.at({state.shift, state.i});
    const PathSoFar drawn = slow->until({state.shift, state.i}, kAllRows);
    RC_ASSERT(drawn.comparisons == expected.comparisons);
    RC_ASSERT(drawn.last_rows == expected.last_rows);
  }
}

RC_GTEST_PROP(Cost, TheSlowPathsAreTheRealOnesAndHoldEveryComparisonOfKmp, ()) {
  Case drawn = case_with_pattern();
  const PathsByPoint search = walk_brute_force(drawn);
  for (const Form* form : every_form()) {
    drawn.options.algorithm = form->traits.name;
    const Run run = drawn.run();
    const int prefixes = form->length_of_entry(static_cast<int>(run.trace.table().size()) - 1);
    check_slow_path(*form, run, Phase::Search, search);
    check_slow_path(*form, run, Phase::Table, walk_definition(drawn.pattern, prefixes));
  }
}

TEST(Cost, EveryFormOfKmpIsChecked) {
  const auto explains = [](const Algorithm* each) { return is_kmp(*each); };
  EXPECT_EQ(std::ranges::count_if(algorithms(), explains), std::ssize(every_form()));
}

TEST(Cost, ThePaceOfJumpsStopsAtMismatchesAndConclusions) {
  const auto replay = make_replay({Text("aaaaaaaab"), Text("aaaab")}, Mode::Linear);
  const std::vector stops{0, 5, 7, 9, 11, 14, 15};
  ASSERT_EQ(replay->last_step(), stops.back());
  for (std::size_t k = 1; k < stops.size(); k++) {
    for (int step = stops[k - 1]; step < stops[k]; step++) {
      EXPECT_EQ(replay->stop_after(step, 1, Pace::Jumps), stops[k]);
      EXPECT_EQ(replay->stop_after(step, 0, Pace::Jumps), stops[k - 1]);
      EXPECT_EQ(replay->stop_after(step + 1, -1, Pace::Jumps), stops[k - 1]);
    }
  }
  EXPECT_THAT(replay->narration({.step = 13}, kEnglish).why,
              HasSubstr("brute force has made 25 comparisons, and KMP has made 13"));
}

TEST(Cost, CountsABruteForceThatIsTooLongToRecord) {
  const auto replay = make_replay(
      {Text(repeated("a", 100'000) + "b"), Text(repeated("a", 50'000) + "b")}, Mode::Linear);
  EXPECT_THAT(
      replay->narration({.step = replay->last_step() - 2}, kEnglish).why,
      HasSubstr("brute force has made 2,500,100,001 comparisons, and KMP has made 150,001"));
}

}  // namespace
}  // namespace kmpviz::kmp
