#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include <set>

#include "core/answers/verdict.hpp"
#include "core/practice/generator.hpp"
#include "core/practice/session.hpp"
#include "core/practice/worksheet.hpp"
#include "core/questions/quiz.hpp"
#include "core/tests/generators.hpp"
#include "core/tests/oracle.hpp"

namespace kmpviz {
namespace {

Question question_of(QuestionKind kind, const Run& run, int after = -1) {
  return pose(kind, run, after).value_or(Question{.key = {-99}});
}

Verdict verdict_on(QuestionKind kind, const Run& run, const std::string& answer, int after = -1) {
  const Question question = question_of(kind, run, after);
  return check_answer(question, run, wrong_answers(question, run), answer);
}

std::string diagnosis_of(QuestionKind kind, const Run& run, const std::string& answer,
                         int after = -1) {
  std::string names;
  for (const WrongAnswer& wrong : verdict_on(kind, run, answer, after).fitting) {
    names += (names.empty() ? "" : " ") + wrong.mistake +
             (wrong.convention.empty() ? "" : ":" + wrong.convention);
  }
  return names;
}

TEST(Diagnosis, NamesEachMistakeInATable) {
  const auto named = [](const char* pattern, const Options& options, const char* answer) {
    return diagnosis_of(QuestionKind::Table, run_of("", pattern, options), answer);
  };
  EXPECT_EQ(named("aabaaf", {}, "-1 0 1 0 1 2"), "other_convention:next_from_0");
  EXPECT_EQ(named("aabaaf", {}, "-1 0 -1 0 1 -1"), "other_convention:prefix_minus_one");
  EXPECT_EQ(named("aabaaf", {"next"}, "0 1 2 1 2 3"), "other_convention:next_from_1");
  EXPECT_EQ(named("ABCDABD", {"next"}, "-1 0 0 0 -1 0 2"), "nextval_for_next");
  EXPECT_EQ(named("ABCDABD", {"nextval"}, "-1 0 0 0 0 1 2"), "next_for_nextval");
  EXPECT_EQ(named("aaab", {}, "0 1 2 1"), "single_fallback");
  EXPECT_EQ(named("aaabc", {"next", 1}, "0 1 2 3 2"), "single_fallback");
  EXPECT_EQ(named("ABABBA", {}, "0 0 1 2 2 3"), "fallback_by_one");
  EXPECT_EQ(named("aacaaaa", {}, "0 1 0 1 2 1 2"), "fallback_to_zero");
  EXPECT_EQ(named("AAAAA", {}, "1 2 3 4 5"), "whole_string_border");
  EXPECT_EQ(named("aabaaf", {}, "0 1 0 1 2"), "wrong_length");
  EXPECT_EQ(named("aabaaf", {"next"}, "-1 0 1 0 1 2 3"), "wrong_length");
  EXPECT_EQ(named("aabaaf", {"next"}, "0 0 1 0 1 2"), "other_convention:next_with_0_first");
  EXPECT_EQ(named("aabaaf", {"next", 1}, "1 2 1 2 3 1"), "not_shifted");
  EXPECT_EQ(named("aaaab", {"nextval"}, "-1 -1 0 1 3"), "nextval_one_step");
}

TEST(Diagnosis, NamesTheBugsOfPublishedPrograms) {
  const auto named = [](const char* pattern, const Options& options, const char* answer) {
    return diagnosis_of(QuestionKind::Table, run_of("", pattern, options), answer);
  };
  EXPECT_EQ(named("aaaba", {}, "0 1 2 0 2"), "single_fallback");
  EXPECT_THAT(named("abaca", {"nextval"}, "-1 0 -1 1 1"), HasSubstr("nextval_no_loop"));
  EXPECT_EQ(named("abab", {"next"}, "-1 0 1 2"), "first_entry_only");
  EXPECT_EQ(named("ABCDABD", {}, "0 1 0 0 0 1 0"), "compares_too_far");
  EXPECT_EQ(named("abba", {}, "0 0 0 2"), "mirror_for_border");
  EXPECT_EQ(named("abba", {}, "0 0 0 3"), "mirror_for_border");
  EXPECT_EQ(diagnosis_of(QuestionKind::Mismatch, run_of("abaabaabacacaabaabcc", "abaabc", {"next"}),
                         "i=6, j=2"),
            "i_moves_on");
}

TEST(Diagnosis, NamesEachMistakeInPositions) {
  const auto named = [](const char* text, const char* pattern, const Numbers& given) {
    const auto run = run_of(text, pattern, {.all = true});
    const Question question = question_of(QuestionKind::Positions, run);
    std::vector<std::string> names;
    for (const WrongAnswer& wrong :
         judge_numbers(question, run, wrong_answers(question, run), given).fitting)
      names.push_back(wrong.mistake);
    return names;
  };
  EXPECT_THAT(named("xabcabcx", "abc", {2, 5}), ElementsAre("other_convention"));
  EXPECT_THAT(named("xabcabcx", "abc", {0, 3}), ElementsAre("off_by_one"));
  EXPECT_THAT(named("xabcabcx", "abc", {3, 6}), ElementsAre("end_for_start"));
  EXPECT_THAT(named("abxabxab", "ab", {0, 3}), testing::Contains("match_at_end_missed"));
  EXPECT_THAT(named("aaaaax", "aa", {0, 2}), testing::Contains("overlaps_missed"));
  EXPECT_THAT(named("abxabxabx", "ab", {0}), testing::Contains("first_match_only"));
  EXPECT_THAT(named("aaabx", "aab", {}), testing::Contains("fallback_to_zero"));
  EXPECT_THAT(named("aabx", "ab", {}), testing::Contains("i_moves_on"));
  EXPECT_THAT(named("aaxabx", "aab", {2}), testing::Contains("single_fallback"));
  EXPECT_THAT(named("aaabaabx", "aaab", {0, 3}), testing::Contains("wrong_table"));
}

TEST(Verdicts, OnPositionsPointAtTheMatchThatIsMissed) {
  const auto run = run_of("ababa", "aba", {.all = true});
  const State state =
      run.trace.state_at(verdict_on(QuestionKind::Positions, run, "0").deciding_step);
  EXPECT_EQ(state.counts.matches, 2);
  EXPECT_EQ(state.shift, 2);
}

TEST(Diagnosis, NamesEachMistakeInACountOrAPointer) {
  const auto run = run_of("aabaaaba", "aaab", {"next"});
  EXPECT_EQ(diagnosis_of(QuestionKind::Comparisons, run, "10"),
            "minus_one_counted brute_force_for_kmp");
  EXPECT_EQ(diagnosis_of(QuestionKind::Comparisons, run, "13"), "retest_counted");
  EXPECT_EQ(diagnosis_of(QuestionKind::Comparisons, run, "7"), "nextval_for_next");
  EXPECT_EQ(diagnosis_of(QuestionKind::Slides, run, "-1 0 1 2"), "value_for_slide");
  EXPECT_EQ(diagnosis_of(QuestionKind::LongestSlide, run, "2"), "value_for_slide");
  EXPECT_EQ(diagnosis_of(QuestionKind::Mismatch, run_of("ccab", "ab", {"next"}), "0 0"),
            "before_the_jump");
  const auto exam = run_of("abaabaabacacaabaabcc", "abaabc", {"next"});
  EXPECT_EQ(diagnosis_of(QuestionKind::Mismatch, exam, "1 0"), "brute_force_for_kmp");
  EXPECT_EQ(diagnosis_of(QuestionKind::Mismatch, exam, "6 3"), "other_convention:from_1");
  EXPECT_EQ(diagnosis_of(QuestionKind::Predict, exam, "3", exam.trace.search_start()),
            "slide_for_value");
}

TEST(Diagnosis, ReadsLittleIntoOnePredictedEntry) {
  const auto run = run_of("", "aabaaf");
  EXPECT_EQ(diagnosis_of(QuestionKind::Predict, run, "-1"), "other_convention:next_from_0");
  EXPECT_EQ(diagnosis_of(QuestionKind::Predict, run, "0", 1), "");
}

TEST(Diagnosis, SaysSoWhereSeveralFitAndShowsTheBorderWhereNoneDoes) {
  const auto told = [](const kmpviz::Run& run, const std::string& answer) {
    const Narration said = explain(verdict_on(QuestionKind::Table, run, answer),
                                   question_of(QuestionKind::Table, run), run, kEnglish);
    return said.what + said.why;
  };
  EXPECT_THAT(told(run_of("", "aabaaf", {"next"}), "0 0 2 0 0 3"),
              HasSubstr("More than one mistake"));
  const auto run = run_of("", "aabaaf");
  EXPECT_THAT(
      told(run, "0 1 0 1 7 0"),
      HasSubstr(R"(index 4: it should be 2, not 7. The longest border of "aabaa" is "aa")"));
  EXPECT_EQ(run.trace.state_at(verdict_on(QuestionKind::Table, run, "0 1 0 1 7 0").deciding_step)
                .counts.writes,
            5);
}

TEST(Answers, MayNameThePointersAsTheBookDoes) {
  const auto run =
      run_of("abaabaabacacaabaabcc", "abaabc", Options().in_book(book_named("wikipedia")));
  for (const char* typed : {"j = 5, k = 2", "k=2 j=5", "5 2"})
    EXPECT_TRUE(verdict_on(QuestionKind::Mismatch, run, typed).correct) << typed;
  EXPECT_FALSE(verdict_on(QuestionKind::Mismatch, run, "j = 2, k = 5").correct);
}

TEST(Questions, OfThe408ExamsHaveThePublishedAnswers) {
  EXPECT_THAT(
      question_of(QuestionKind::Mismatch, run_of("abaabaabacacaabaabcc", "abaabc", {"next"})).key,
      ElementsAre(5, 2));
  EXPECT_THAT(question_of(QuestionKind::Comparisons, run_of("abaabaabcabaabc", "abaabc")).key,
              ElementsAre(10));
  EXPECT_THAT(question_of(QuestionKind::LongestSlide, run_of("", "aabaab", {"nextval"})).key,
              ElementsAre(5));
}

TEST(Worksheets, DoNotRepeatAPattern) {
  for (int seed = 0; seed < 10; seed++) {
    std::set<std::string> patterns;
    const Worksheet sheet = make_worksheet({.seed = seed, .count = 5, .level = 1}, kEnglish);
    for (const Worksheet::Item& item : sheet.parts.front().items) {
      const auto& row = item.grid.rows.at(1);
      const std::string& line = item.given;
      patterns.insert(line.starts_with("Pattern: ")
                          ? line.substr(9)
                          : fmt::format("{}", fmt::join(row.begin() + 1, row.end(), "")));
    }
    EXPECT_EQ(patterns.size(), 5U) << seed;
  }
}

TEST(Questions, ToConstructAcceptAnyRightPattern) {
  const auto run = run_of("", "aabaaf");
  for (const char* pattern : {"xxyxxy ", "aabaab", "aabaa"})
    EXPECT_FALSE(verdict_on(QuestionKind::Construct, run, pattern).correct);
  for (const char* pattern : {"上上海上上水", "zzyzzx ", "aa aab"})
    EXPECT_TRUE(verdict_on(QuestionKind::Construct, run, pattern).correct);
}

Numbers oracle_key(QuestionKind kind, const Run& run) {
  const std::string p = run.pattern.utf8();
  const Options& options = run.options;
  const oracle::Search search = oracle::search(run.text.utf8(), p, options);
  if (kind == QuestionKind::Comparisons) return {static_cast<int>(search.compared.size())};
  if (kind == QuestionKind::Passes) return {search.passes};
  if (kind == QuestionKind::Period) {
    std::size_t period = 1;
    while (!p.starts_with(p.substr(period))) period++;
    return {static_cast<int>(period)};
  }
  if (is_position(kind)) {
    const std::string s = run.text.utf8();
    Numbers found;
    for (auto at = s.find(p, options.from); at != std::string::npos; at = s.find(p, at + 1))
      found.push_back(static_cast<int>(at) + options.base);
    if (kind == QuestionKind::Position || p.empty()) found.resize(1, options.base - 1);
    return found;
  }
  if (kind == QuestionKind::Mismatch) {
    const auto failed = std::ranges::find_if(
        search.compared, [&](auto pair) { return run.text.at(pair.first)[0] != p[pair.second]; });
    return {failed[1].first + options.base, failed[1].second - oracle::lag(options) + options.base};
  }
  Numbers key = oracle::table(p, options);
  const bool slides = kind == QuestionKind::Slides || kind == QuestionKind::LongestSlide;
  for (int j = 0; j < std::ssize(key); j++)
    key[j] = slides ? j - oracle::landing(p, j, options.algorithm) : run.shown_value(key[j]);
  return kind == QuestionKind::LongestSlide
             ? Numbers{*std::max_element(key.begin(), key.begin() + std::ssize(p))}
             : key;
}

void assert_key_is_right_and_accepted(QuestionKind kind, const Run& run) {
  const Numbers key = oracle_key(kind, run);
  RC_ASSERT(question_of(kind, run).key == key);
  const std::string between =
      *rc::gen::element<std::string>(" ", ", ", "，", kind == QuestionKind::Positions ? "\n" : "");
  const std::string typed = fmt::format("{}", fmt::join(key, between));
  RC_ASSERT(
      verdict_on(kind, run, kind == QuestionKind::Construct ? run.pattern.utf8() : typed).correct);
}

QuestionKind any_kind() {
  return *rc::gen::resize(100, rc::gen::suchThat(rc::gen::elementOf(kQuestionKindNames.values()),
                                                 [](QuestionKind kind) {
                                                   return kind != QuestionKind::Predict &&
                                                          kind != QuestionKind::Spurious &&
                                                          kind != QuestionKind::Starts;
                                                 }));
}

TEST(Questions, AboutStartsAreMarkedPassByPass) {
  const auto run = record_run({Text("abaabaabcabaabc"), Text("abaabc"), {"next", 1}});
  EXPECT_EQ(question_of(QuestionKind::Starts, run).key, (Numbers{1, 4}));
  EXPECT_TRUE(verdict_on(QuestionKind::Starts, run, "1, 4").correct);
  const Verdict slow = verdict_on(QuestionKind::Starts, run, "1 2");
  EXPECT_EQ(slow.first_wrong, 1);
  EXPECT_EQ(slow.fitting.at(0).mistake, "brute_force_for_kmp");
  EXPECT_EQ(run.trace.state_at(slow.deciding_step).shift, 3);
  EXPECT_EQ(breakdown(question_of(QuestionKind::Comparisons, run), run, kEnglish),
            "Pass by pass, the comparisons are 6 + 4.");
}

TEST(Questions, AboutSpuriousHitsHaveTheAnswerOfClrs) {
  const auto run = record_run({Text("2359023141526739921"),
                               Text("31415"),
                               {.algorithm = "rabin-karp", .base = 1, .all = true}});
  EXPECT_EQ(question_of(QuestionKind::Spurious, run).key, Numbers{13});
  EXPECT_EQ(verdict_on(QuestionKind::Spurious, run, "7 13").fitting.at(0).mistake,
            "matches_as_spurious");
  EXPECT_FALSE(verdict_on(QuestionKind::Spurious, run, "none").correct);
}

TEST(Questions, NameAForgottenPlusOne) {
  const auto run = record_run({Text("abaabaabcabaabc"), Text("abaabc"), {"next", 1}});
  const auto is_named =
      testing::Contains(testing::Field(&WrongAnswer::mistake, "plus_one_forgotten"));
  EXPECT_THAT(explain(verdict_on(QuestionKind::Table, run, "0 0 0 1 1 2"),
                      question_of(QuestionKind::Table, run), run, kEnglish)
                  .what,
              HasSubstr("forgot to add 1"));
  EXPECT_THAT(verdict_on(QuestionKind::Mismatch, run, "6 2").fitting, is_named);
}

TEST(Questions, ThatAreGeneratedAgreeWithTheOracle) {
  EXPECT_TRUE(rc::check([] {
    Random random(*rc::gen::inRange(0, kLargestSeed));
    const QuestionKind kind = any_kind();
    const Problem problem =
        generate_problem(random, *rc::gen::element(1, 2, 3), any_case().options);
    RC_PRE(oracle::knows(problem.options) && quiz_of(algorithm_of(problem.options)).asks(kind));
    RC_PRE(kind != QuestionKind::Positions || problem.options.all);
    assert_key_is_right_and_accepted(kind, record_run(problem));
  }));
}

TEST(Questions, OnOwnInputAgreeWithTheOracle) {
  EXPECT_TRUE(rc::check([] {
    const QuestionKind kind = any_kind();
    const auto run = any_case().run();
    RC_PRE(oracle::knows(run.options) && pose(kind, run).has_value());
    assert_key_is_right_and_accepted(kind, run);
  }));
}

TEST(Questions, ToPredictAskOfEveryJumpAndWriteBeforeShowingIt) {
  EXPECT_TRUE(rc::check([] {
    const auto run = any_case(20).run();
    RC_PRE(oracle::knows(run.options));
    const Numbers table = oracle::table(run.pattern.utf8(), run.options);
    int after = -1;
    for (const State& state : states_of(run.trace)) {
      if (state.kind() != Kind::Jump && state.kind() != Kind::Write) continue;
      const Question question = question_of(QuestionKind::Predict, run, after);
      const int pointer = (run.options.algorithm == "bf" ? state.i : state.j) + run.options.base;
      const int right =
          state.kind() == Kind::Write ? run.shown_value(table[state.counts.writes - 1]) : pointer;
      RC_ASSERT(question.deciding_step == state.step && question.shown_step < state.step);
      RC_ASSERT(verdict_on(QuestionKind::Predict, run, std::to_string(right), after).correct);
      const Verdict wrong =
          verdict_on(QuestionKind::Predict, run, std::to_string(right + 1), after);
      RC_ASSERT(!wrong.correct && !explain(wrong, question, run, kChinese).why.empty());
      after = state.step;
    }
    RC_ASSERT(!pose(QuestionKind::Predict, run, after));
  }));
}

TEST(GeneratedProblems, AreWorthDoing) {
  for (int seed = 0; seed < 60; seed++) {
    Random random(seed);
    const int level = 1 + seed % kHardestLevel;
    const Problem problem = generate_problem(random, level, {});
    const std::string p = problem.pattern.utf8();
    int longest_chain = 0;
    for (int i = 1; i < std::ssize(p); i++) {
      int chain = 0;
      for (int j = oracle::longest_border(p, i); j > 0 && p[i] != p[j];
           j = oracle::longest_border(p, j))
        chain++;
      longest_chain = std::max(longest_chain, chain);
    }
    EXPECT_GE(std::ranges::max(oracle::table(p, {})), 2) << p;
    EXPECT_GE(longest_chain, level > 1 ? 2 : 1) << p;
    EXPECT_NE(oracle::table(p, {"next"}), oracle::table(p, {"nextval"})) << p;
    EXPECT_THAT(problem.text.utf8(), HasSubstr(p));
  }
}

TEST(GeneratedInputs, AreTheWorstAndBestForBruteForce) {
  Random random(1);
  const auto comparisons = [&](Extreme kind) {
    return record_run(generate_input(algorithm_named("bf"), kind, 20, random, {"bf"}))
        .trace.totals(Phase::Search)
        .comparisons;
  };
  EXPECT_EQ(comparisons(Extreme::Worst), 16 * 5);
  EXPECT_EQ(comparisons(Extreme::Best), 20);
}

TEST(Worksheets, HoldAKeyOnlyWhenAskedTo) {
  for (const std::string& algorithm : names_for_one_pattern()) {
    const auto sheet = [&](bool answers, const Words& words) {
      return format_worksheet(
          make_worksheet({.count = 12, .options = {algorithm}, .answers = answers}, words),
          WorksheetFormat::Html);
    };
    EXPECT_THAT(sheet(false, kEnglish), Not(HasSubstr("The answer is")));
    EXPECT_THAT(sheet(true, kEnglish), HasSubstr("12. "));
    EXPECT_THAT(sheet(true, kChinese), HasSubstr("参考答案"));
  }
}

// The filled cells of a sheet's key, without the headings, whose words may change.
std::string cells_of_key(const std::string& sheet) {
  std::string cells;
  std::istringstream lines(sheet.substr(sheet.rfind("\n# ")));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("| ")) cells += line.substr(line.find('|', 1)) + "\n";
  }
  return cells;
}

// A lecturer hands out a seed, so its problems must not change.
TEST(Worksheets, FromOneSeedAlwaysHaveTheSameProblems) {
  const Worksheet sheet = make_worksheet({.seed = 408, .answers = true}, kEnglish);
  const std::string released =
      cells_of_key(contents_of(SOURCE_DIR "/core/tests/fixtures/worksheet-408.md"));
  EXPECT_GT(released.size(), 1000U);
  EXPECT_EQ(cells_of_key(format_worksheet(sheet, WorksheetFormat::Markdown)), released);
}

}  // namespace
}  // namespace kmpviz
