#include <nlohmann/json.hpp>

#include "core/algorithms/rabin_karp/sums.hpp"
#include "core/answers/verdict.hpp"
#include "core/model/ruled_out.hpp"
#include "core/model/titles.hpp"
#include "core/modes/compare/race.hpp"
#include "core/modes/mode.hpp"
#include "core/modes/tables/report.hpp"
#include "core/practice/generator.hpp"
#include "core/questions/quiz.hpp"
#include "core/tables/tables.hpp"
#include "core/tests/algorithms/rivals_oracle.hpp"
#include "core/tests/generators.hpp"
#include "core/tests/oracle.hpp"

namespace kmpviz {
namespace {

oracle::Worked as_recorded(const Run& run) {
  const bool has_lengths = run.options.algorithm == "z";
  oracle::Worked worked;
  for (Moment moment(run, run.trace.search_start()); !moment.is_last();) {
    moment.advance();
    const State& now = moment.now;
    if (now.compares()) worked.compared.emplace_back(now.i, now.shift);
    if (now.kind() == Kind::Read) worked.values.push_back(now.j);
    if (now.kind() == Kind::Hash)
      worked.values.push_back(static_cast<int>(rk::hash_at(run, now.shift)));
    if (now.kind() == Kind::Jump && !has_lengths) worked.values.push_back(moment.slide());
    const bool leaves =
        now.kind() == Kind::Jump || (moment.is_last() && run.options.from < run.text.size());
    if (has_lengths && leaves) worked.values.push_back(moment.before.j);
  }
  return worked;
}

nlohmann::json table_of(const std::string& pattern, const Options& options) {
  return nlohmann::json::parse(
      format_tables({Text(), Text(pattern), options}, TableFormat::Json, kEnglish));
}

std::string verdict_on(const std::string& answer, const std::string& pattern,
                       const Options& options) {
  const Run run = run_of("", pattern, options);
  const Question question = pose(QuestionKind::Table, run).value_or(Question());
  const Verdict verdict = check_answer(question, run, wrong_answers(question, run), answer);
  EXPECT_NE(explain(verdict, question, run, kChinese).what, "");
  if (verdict.correct) return "right";
  return verdict.fitting.empty() ? "wrong" : verdict.fitting.front().convention;
}

class Rival : public testing::TestWithParam<std::string> {};

TEST_P(Rival, MakesEveryComparisonAndSlideOfItsDefinitionOnEveryShortInput) {
#ifdef KMPVIZ_SANITIZED
  constexpr int kLongestText = 6;
#else
  constexpr int kLongestText = 9;
#endif
  const auto patterns = binary_strings(kLongestText - 3);
  for (const std::string& text : binary_strings(kLongestText)) {
    for (const std::string& pattern : std::span(patterns).subspan(1)) {
      const Options options{.algorithm = GetParam(), .all = true, .own = {{"modulus", 3}}};
      ASSERT_EQ(as_recorded(run_of(text, pattern, options)),
                oracle::by_definition(text, pattern, options))
          << pattern << " in " << text;
    }
  }
}

TEST_P(Rival, DoesSoUnderEveryOptionAndSkipsOnlyWhatCannotMatch) {
  EXPECT_TRUE(rc::check([] {
    Case drawn = any_case(150);
    RC_PRE(!drawn.pattern.empty());
    drawn.options.algorithm = GetParam();
    drawn.options.own["modulus"] = *rc::gen::element(2, 7, 101, rk::kLargestModulus);
    drawn.options.own["radix"] = *rc::gen::element(2, 256, rk::kLargestRadix);
    const auto run = drawn.run();
    RC_ASSERT(as_recorded(run) == oracle::by_definition(drawn.text, drawn.pattern, drawn.options));
    for (Moment moment(run, run.trace.search_start()); !moment.is_last(); moment.advance()) {
      if (moment.now.kind() != Kind::Jump) continue;
      for (const auto [slide, position] : ruled_out(moment, kMostRuledOut))
        RC_ASSERT(drawn.text.at(position) !=
                  drawn.pattern.at(position - moment.before.shift - slide));
    }
  }));
}

TEST_P(Rival, HasAWorstCaseAndABestThatEarnTheirNames) {
  Random random(1);
  const Algorithm& algorithm = algorithm_named(GetParam());
  const auto cost = [&](Extreme kind) {
    const Problem made = generate_input(algorithm, kind, 1000, random, {GetParam()});
    return record_run(made).trace.totals(Phase::Search).comparisons;
  };
  const int bound = algorithm.traits.comparisons_a_symbol;
  EXPECT_GT(cost(Extreme::Worst), 950 * (bound > 0 ? bound : 9));
  EXPECT_LE(cost(Extreme::Best), bound > 0 ? 1000 : 110);
}

TEST_P(Rival, WorksEveryEntryOfItsTablesAndTakesItsOwnKeyAsRight) {
  for (const std::string pattern : {"a", "aaaa", "abab", "aabcaabxaaz", "上海上", "31413"}) {
    const Options options{GetParam(), static_cast<int>(pattern.size() % 2)};
    const auto replay = make_replay({Text(), Text(pattern), options}, Mode::Tables);
    for (int step = 0; step <= replay->last_step(); step++)
      EXPECT_NE(replay->narration({.step = step}, kEnglish).why,
                replay->narration({.step = step}, kChinese).why);
    std::string key;
    for (const int value :
         pose(QuestionKind::Table, run_of("", pattern, options)).value_or(Question()).key)
      key += std::to_string(value) + " ";
    EXPECT_EQ(verdict_on(key, pattern, options), "right") << pattern;
    EXPECT_NE(verdict_on(key + "5", pattern, options), "right") << pattern;
  }
}

INSTANTIATE_TEST_SUITE_P(BeyondKmp, Rival,
                         testing::Values("automaton", "z", "bm", "bm-bad-character", "horspool",
                                         "sunday", "rabin-karp"),
                         [](const auto& named) {
                           std::string name = named.param;
                           std::erase(name, '-');
                           return name;
                         });

TEST(Rivals, HaveTheTablesOfTheirDefinitions) {
  for (const std::string& p : binary_strings(8)) {
    const auto run = run_of("", p, {"z"});
    const auto rows = run.algorithm->parts.tables->rows(run);
    EXPECT_EQ(rows.at(1).values, oracle::table(p, {})) << p;
    const auto good = table_of(p, {"bm"})["good_suffix"];
    const auto delta = table_of(p, {"automaton"})["delta"];
    for (int k = 0; k < std::ssize(p); k++) {
      ASSERT_EQ(rows[0].values[k], k == 0 ? 0 : oracle::common_start(p.substr(k), p)) << p;
      ASSERT_EQ(good[k], oracle::good_suffix(p, k)) << p;
      for (const auto& [symbol, row] : delta.items())
        ASSERT_EQ(row[k + 1], oracle::longest_prefix_ending(p.substr(0, k + 1) + symbol, p)) << p;
    }
  }
}

TEST(Rivals, CountIndicesFromTheBaseButNotStatesOrSlides) {
  EXPECT_EQ(table_of("aba", {"bm", 1})["last"].dump(), R"({"a":3,"b":2})");
  EXPECT_EQ(table_of("aba", {"bm", 1})["good_suffix"].dump(), "[2,2,1]");
  EXPECT_EQ(table_of("ab", {"automaton", 1})["delta"].dump(), R"({"a":[1,1,1],"b":[0,2,0]})");
  EXPECT_EQ(table_of("31415", {"rabin-karp", 1})["hash"], 7);
}

TEST(Rivals, TakeTablesInAnyOrderAndKnowTheOtherForms) {
  for (const char* answer : {"2 1 4", "2 1", "b: 1, a: 2", R"({"a": 2, "b": 1})",
                             "b a other\n1 2 4", "shift['b'] = 1; shift['a'] = 2"})
    EXPECT_EQ(verdict_on(answer, "aab", {"sunday"}), "right") << answer;
  EXPECT_EQ(verdict_on("a: 1, b: 2", "aab", {"sunday"}), "wrong");
  for (const char* answer :
       {"1 1 1\n0 2 0", "b: 0 2 0\na: 1 1 1", "state b a\n0 0 1\n1 2 1\n2 0 1"})
    EXPECT_EQ(verdict_on(answer, "ab", {"automaton"}), "right") << answer;
  EXPECT_EQ(verdict_on("a 1 1\nb 0 2", "ab", {"automaton"}), "no_final_state");
  EXPECT_EQ(verdict_on("7 0 1 0 3 0 1", "abacaba", {"z"}), "z_whole");
  EXPECT_EQ(verdict_on("14 13 12 6 10 6 8 1", "GCAGAGAG", {"bm"}), "delta2");
  EXPECT_EQ(verdict_on("1 7 4 7 2 7 7 7", "GCAGAGAG", {"bm"}), "good_by_length");
  EXPECT_EQ(verdict_on("A 1, C 6, G 0", "GCAGAGAG", {"bm-bad-character"}), "delta1");
}

TEST(Rivals, TellASuffixThatOpensThePatternFromAPartOfOne) {
  const auto reason = [](const char* text) {
    const auto run = run_of(text, "GCAGAGAG", {"bm"});
    return narrate(Moment(run, run.trace.when(Phase::Search, &Counts::jumps, 1).step), kEnglish)
        .why;
  };
  EXPECT_THAT(reason("AAAAAAGGAAAAAAAA"), HasSubstr("the prefix \"G\" under the good suffix"));
  EXPECT_THAT(reason("AAAAGGAGAAAAAAAA"), HasSubstr("No other \"GAG\" can be used"));
}

TEST(Rivals, DefineTheHashByTheNumbersInUse) {
  EXPECT_THAT(definition(run_of("314", "26", {.algorithm = "rabin-karp", .own = {{"modulus", 11}}}),
                         kEnglish),
              HasSubstr("radix 10 modulo 11."));
}

TEST(Rivals, SayWhatEachRuleProposes) {
  const auto run = run_of("WHICH-FINALLY-HALTS.--AT-THAT-POINT", "AT-THAT", {"bm"});
  const Narration said =
      narrate(Moment(run, run.trace.when(Phase::Search, &Counts::jumps, 4).step), kEnglish);
  EXPECT_THAT(said.what, HasSubstr("Good suffix gives 5, and bad character gives 2"));
  EXPECT_THAT(said.why, HasSubstr(R"(the prefix "AT" under the good suffix)"));
}

TEST(Rivals, MarkAsUnreadJustWhatWasNeverRead) {
  const auto run = run_of("substring_searching", "search", {"sunday"});
  const ReadMarks marks(run, run.trace.last(), {.width = 19, .count = 19});
  std::string seen;
  for (int k = 0; k < run.text.size(); k++)
    seen += marks.greyed(k, Look::Plain) == Look::Unread ? "." : run.text.at(k);
  EXPECT_EQ(seen, "su....in..search...");
}

TEST(Rivals, HashALongerSymbolAlikeInTextAndPattern) {
  const auto run = run_of("a👍🏽👍🏿b👍🏿", "b👍🏿", {.algorithm = "rabin-karp", .all = true});
  EXPECT_THAT(match_positions(run.trace), ElementsAre(3));
  EXPECT_EQ(table_of("b👍🏿", {"rabin-karp"})["hash"], (98 * 256 + 0x1F44D + 0x1F3FF) % 101);
}

TEST(Rivals, RefuseAnAutomatonThatWouldBeTooLarge) {
  std::string pattern;
  for (int k = 0; k < 4000; k++) pattern += Text("一").spelling(U'一' + k);
  EXPECT_THAT(refusal_of([&] { run_of("", pattern, {"automaton"}); }), HasSubstr("10,000,000"));
}

TEST(Lanes, AreAnyTwoToFour) {
  const auto toggled = [](const Options& options, const char* name) {
    return with_lane_toggled(options, algorithm_named(name));
  };
  const Options four = toggled({}, "bm");
  EXPECT_THAT(four.lanes, ElementsAre("bf", "next", "nextval", "bm"));
  EXPECT_THAT(refusal_of([&] { toggled(four, "z"); }), HasSubstr("four"));
  const Options two = toggled(toggled(four, "next"), "bm");
  EXPECT_EQ(lanes_for(two).size(), 2U);
  EXPECT_THAT(refusal_of([&] { toggled(two, "bf"); }), HasSubstr("two"));
}

}  // namespace
}  // namespace kmpviz
