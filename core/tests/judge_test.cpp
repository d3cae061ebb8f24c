// The programs here are functions, so that hundreds of runs take no time.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "core/judge/printed.hpp"
#include "core/judge/report.hpp"
#include "core/judge/shrink.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

using Solver = std::function<Numbers(const JudgeCase&)>;

Judgement judged(std::vector<Rubric> rubrics, const Solver& solve, int cases = kUsualCases) {
  const ProgramTask task = rubrics.front().task;
  const Execute execute = [&](const std::string& bytes, std::size_t /*most_output*/) {
    std::istringstream lines(bytes);
    JudgeCase input;
    if (task != ProgramTask::Table) lines >> input.text;
    lines >> input.pattern;
    return Execution{fmt::format("{}\n", fmt::join(solve(input), " "))};
  };
  return examine({std::move(rubrics), InputLayout(task), cases}, execute, [](const Message&) {});
}

// As in "single_fallback: aaa in aabaa, from_0".
std::string summary_of(const Judgement& judgement) {
  if (!judgement.finding) return "right, " + judgement.rubric.convention;
  const auto& [input, execution, marked] = *judgement.finding;
  const std::vector<WrongAnswer>& fitting = marked.verdict.value().fitting;
  return fmt::format("{}: {}{}{}, {}", fitting.empty() ? "unknown" : fitting.front().mistake,
                     input.pattern, input.text.empty() ? "" : " in ", input.text,
                     judgement.rubric.convention);
}

enum class Bug : std::uint8_t { None, IfForWhile, ToZero, ByOne };

int student_step(char letter, int j, const std::string& p, const Numbers& next, Bug bug) {
  while (j > 0 && letter != p[j]) {
    j = bug == Bug::ByOne ? j - 1 : next[j - 1];
    if (bug == Bug::ToZero) j = 0;
    if (bug == Bug::IfForWhile) break;
  }
  return letter == p[j] ? j + 1 : j;
}

Numbers student_table(const std::string& p, Bug bug = Bug::None) {
  Numbers next(p.size());
  for (std::size_t i = 1; i < p.size(); i++)
    next[i] = student_step(p[i], next[i - 1], p, next, bug);
  return next;
}

Numbers student_matches(const JudgeCase& input, Bug in_table = Bug::None,
                        Bug in_search = Bug::None) {
  const Numbers next = student_table(input.pattern, in_table);
  Numbers matches;
  for (int i = 0, j = 0; i < std::ssize(input.text); i++) {
    j = student_step(input.text[i], j, input.pattern, next, in_search);
    if (j < std::ssize(next)) continue;
    matches.push_back(i + 1 - j);
    j = next.back();
  }
  return matches;
}

Numbers shifted_table(Numbers table, int first, int added) {
  table.pop_back();
  for (int& value : table) value += added;
  table.insert(table.begin(), first);
  return table;
}

TEST(Judge, NamesTheConventionThatAProgramKeepsToRightlyOrNot) {
  for (const auto& [name, first, added] :
       {std::tuple{"next_from_0", -1, 0}, {"next_from_1", 0, 1}, {"next_with_0_first", 0, 0}}) {
    const auto summary = [&, first = first, added = added](Bug bug) {
      return summary_of(judged(all_rubrics(ProgramTask::Table), [&](const JudgeCase& input) {
        return shifted_table(student_table(input.pattern, bug), first, added);
      }));
    };
    EXPECT_EQ(summary(Bug::None), fmt::format("right, {}", name));
    EXPECT_EQ(summary(Bug::IfForWhile), fmt::format("single_fallback: aaaba, {}", name));
  }
  for (const int base : {0, 1}) {
    const Judgement judgement =
        judged(all_rubrics(ProgramTask::Position), [&](const JudgeCase& input) {
          return positions_answer(QuestionKind::Position, student_matches(input), base);
        });
    EXPECT_EQ(summary_of(judgement), fmt::format("right, from_{}", base));
    EXPECT_EQ(judgement.cases, kUsualCases);
  }
}

TEST(Judge, HoldsAProgramToTheConventionThatIsNamed) {
  const Solver prefix = [](const JudgeCase& input) { return student_table(input.pattern); };
  const auto in_book = [&](const char* book) {
    return summary_of(
        judged({rubric_of(ProgramTask::Table, Options().in_book(book_named(book)))}, prefix));
  };
  EXPECT_EQ(in_book("clrs"), "right, prefix");
  EXPECT_EQ(in_book("wangdao"), "other_convention: ab, next_from_1");
}

TEST(Judge, TakesTheConventionFromLaterCasesWhenTheFirstFails) {
  const Judgement judgement = judged(all_rubrics(ProgramTask::Table), [](const JudgeCase& input) {
    return input.pattern.size() == 1 ? Numbers{7}
                                     : shifted_table(student_table(input.pattern), 0, 1);
  });
  EXPECT_EQ(summary_of(judgement), "unknown: a, next_from_1");
}

TEST(Judge, FindsTheShortestInputForAClassicBugAndNamesIt) {
  const auto table = [](Bug bug) {
    return summary_of(judged(all_rubrics(ProgramTask::Table), [&](const JudgeCase& input) {
      return student_table(input.pattern, bug);
    }));
  };
  EXPECT_EQ(table(Bug::IfForWhile), "single_fallback: aaab, prefix");
  EXPECT_EQ(table(Bug::ToZero), "fallback_to_zero: aabaaa, prefix");
  EXPECT_EQ(table(Bug::ByOne), "fallback_by_one: ababb, prefix");
  const auto search = [](Bug in_table, Bug in_search) {
    return summary_of(judged(all_rubrics(ProgramTask::Position), [&](const JudgeCase& input) {
      return positions_answer(QuestionKind::Position, student_matches(input, in_table, in_search),
                              0);
    }));
  };
  EXPECT_EQ(search(Bug::IfForWhile, Bug::IfForWhile), "single_fallback: aaa in aabaa, from_0");
  EXPECT_EQ(search(Bug::None, Bug::ToZero), "fallback_to_zero: aab in aaab, from_0");
  EXPECT_EQ(search(Bug::ByOne, Bug::ByOne), "fallback_by_one: aba in abba, from_0");
  EXPECT_THAT(search(Bug::ToZero, Bug::None), testing::StartsWith("wrong_table: "));
}

Mark unanswered(const Rubric& rubric, const JudgeCase& input) {
  return mark(rubric, input, {.failure = Failure::Crash});
}

Numbers answer_with(const std::string& mistake, const Mark& marked) {
  const auto made = std::ranges::find(marked.known, mistake, &WrongAnswer::mistake);
  return made == marked.known.end() ? marked.question.key : made->answer;
}

TEST(Judge, ExposesEveryKnownMistakeByAChosenCaseAndSuspectsIt) {
  for (const auto& [task, algorithm, base] : {std::tuple{ProgramTask::Table, "next", 1},
                                              {ProgramTask::Table, "nextval", 0},
                                              {ProgramTask::Position, "next", 1},
                                              {ProgramTask::Positions, "prefix", 0}}) {
    const Rubric rubric = rubric_of(task, {algorithm, base});
    std::set<std::string> mistakes;
    for (const JudgeCase& input : cases_for(task, 2 * kUsualCases)) {
      const Mark marked = unanswered(rubric, input);
      for (const WrongAnswer& wrong : marked.known) {
        if (answer_with(wrong.mistake, marked) != marked.question.key)
          mistakes.insert(wrong.mistake);
      }
    }
    EXPECT_GT(mistakes.size(), 5U);
    for (const std::string& mistake : mistakes) {
      const Solver solve = [&](const JudgeCase& input) {
        return answer_with(mistake, unanswered(rubric, input));
      };
      const Judgement judgement =
          judged({rubric}, solve, static_cast<int>(chosen_cases(task).size()));
      ASSERT_TRUE(judgement.finding) << mistake;
      EXPECT_THAT(judgement.finding->mark.verdict.value().fitting,
                  testing::Contains(testing::Field(&WrongAnswer::mistake, mistake)))
          << mistake << " is taken for " << summary_of(judgement);
    }
  }
}

TEST(Judge, CatchesATableThatIsBuiltFromTheText) {
  const Judgement judgement =
      judged(all_rubrics(ProgramTask::Position), [](const JudgeCase& input) {
        const Numbers next = student_table(input.text);
        for (int i = 0, j = 0; i < std::ssize(input.text); i++) {
          j = student_step(input.text[i], j, input.pattern, next, Bug::None);
          if (j == std::ssize(input.pattern)) return Numbers{i + 1 - j};
        }
        return Numbers{-1};
      });
  EXPECT_THAT(summary_of(judgement), testing::StartsWith("table_from_text: "));
}

TEST(Judge, NamesNoMistakeThatFitsOnlyTheShortestCase) {
  const Judgement judgement =
      judged({rubric_of(ProgramTask::Position, {})},
             [](const JudgeCase& input) { return Numbers{input.size() == 2 ? -1 : 99}; });
  EXPECT_EQ(summary_of(judgement), "unknown: a in a, from_0");
}

TEST(Judge, TakesMinusOneForNoMatchWherePositionsCountFromOne) {
  const Judgement judgement =
      judged(all_rubrics(ProgramTask::Position), [](const JudgeCase& input) {
        const Numbers matches = student_matches(input);
        return Numbers{matches.empty() ? -1 : matches.front() + 1};
      });
  EXPECT_EQ(summary_of(judgement), "right, from_1");
  EXPECT_THAT(judgement_as_text(judgement, "3", kEnglish), HasSubstr("-1 means no match"));
}

TEST(Judge, SaysSoWhenNoMatchIsPrintedInTwoWays) {
  const Judgement judgement =
      judged(all_rubrics(ProgramTask::Position), [](const JudgeCase& input) {
        const Numbers matches = student_matches(input);
        if (!matches.empty()) return Numbers{matches.front() + 1};
        return input.pattern.size() == 1 ? Numbers{-1} : Numbers();
      });
  EXPECT_THAT(judgement_as_text(judgement, "3", kEnglish), HasSubstr("Print -1 every time"));
}

TEST(Judge, GivesNoAdviceThatWouldFailToo) {
  const Judgement judgement = judged(all_rubrics(ProgramTask::Position),
                                     [](const JudgeCase& /*input*/) { return Numbers{0}; });
  ASSERT_TRUE(judgement.finding);
  EXPECT_THAT(judgement_as_text(judgement, "3", kEnglish), testing::Not(HasSubstr("--base")));
}

TEST(Judge, HoldsATableThatFollowsThePositionsToo) {
  const auto with_table = [](Bug bug) {
    return judged(all_rubrics(ProgramTask::Positions), [&](const JudgeCase& input) {
      Numbers printed = student_matches(input);
      for (int& position : printed) position++;
      std::ranges::copy(student_table(input.pattern, bug), std::back_inserter(printed));
      return printed;
    });
  };
  EXPECT_EQ(summary_of(with_table(Bug::None)), "right, from_1");
  EXPECT_THAT(judgement_as_text(with_table(Bug::IfForWhile), "3", kEnglish),
              HasSubstr("The positions are right, but the table after them is not."));
}

TEST(Judge, TakesTheNumbersOfAnOutputAndLeavesItsWords) {
  EXPECT_EQ(numbers_printed("s1: found at 3, then -1"), (Numbers{3, -1}));
  EXPECT_EQ(numbers_printed(plain_output("\x1b[1;32m7\x1b[0m")), Numbers{7});
  EXPECT_EQ(plain_output("\xCE\xBB\xD6\xC3\xA3\xBA 4"), "位置： 4");
}

TEST(Judge, NamesTheFirstOfTwoBugs) {
  const Judgement judgement =
      judged(all_rubrics(ProgramTask::Positions), [](const JudgeCase& input) {
        Numbers matches = student_matches(input, Bug::IfForWhile, Bug::IfForWhile);
        matches.resize(std::min<std::size_t>(matches.size(), 1));
        return matches;
      });
  EXPECT_EQ(summary_of(judgement), "first_match_only: a in aa, from_0");
}

TEST(Judge, HasCasesThatAreDistinctAndPlain) {
  for (const ProgramTask task : kProgramTaskNames.values()) {
    const std::vector<JudgeCase> cases = cases_for(task, kMostCases);
    EXPECT_EQ(std::set(cases.begin(), cases.end()).size(), cases.size());
    EXPECT_LT(std::ssize(chosen_cases(task)), kUsualCases);
    for (const auto& [text, pattern] : cases) {
      ASSERT_TRUE(!pattern.empty() && text.empty() == (task == ProgramTask::Table));
      ASSERT_LT(std::max(text.size(), pattern.size()), 99U);
      ASSERT_EQ((text + pattern).find_first_not_of("abcdefghijklmnopqrstuvwxyz"),
                std::string::npos);
    }
  }
}

TEST(Judge, ShrinksBeyondTheCasesThatAreAllTried) {
  const auto has_long_border = [](const JudgeCase& input) {
    return std::ranges::max(student_table(input.pattern)) >= 6;
  };
  EXPECT_EQ(shrunk({"", "xyzzzzzzzxyzzzzzzz"}, has_long_border).pattern, "aaaaaaa");
  const auto has_long_match = [](const JudgeCase& input) {
    return input.pattern.size() >= 5 && !student_matches(input).empty();
  };
  EXPECT_EQ(shrunk({"ccabcabcabcabcb", "abcabcabcab"}, has_long_match).size(), 10);
}

TEST(Judge, LaysOutTheInputAsAsked) {
  const auto filled = [](const char* layout, ProgramTask task = ProgramTask::Position) {
    return InputLayout(task, layout).filled({"abc", "b"});
  };
  EXPECT_EQ(filled(R"({m}\n{pattern}\r\n{n}\t{text}\\n)"), "1\nb\r\n3\tabc\\n");
  EXPECT_EQ(filled(R"({"s": "{text}", "p": "{pattern}"})"), R"({"s": "abc", "p": "b"})");
  EXPECT_EQ(filled("{text_numbers}/{pattern_numbers}"), "1 2 3/2");
  EXPECT_THAT(refusal_of([&] { filled("{text} {patern}"); }), HasSubstr("{patern} means nothing"));
  EXPECT_THAT(refusal_of([&] { filled(R"({text}\x{pattern})"); }), HasSubstr("\\x means nothing"));
  EXPECT_EQ(refusal_of([&] { filled("{pattern}"); }), "{text} is missing.");
  EXPECT_THAT(refusal_of([&] { filled("{n} {pattern}", ProgramTask::Table); }),
              HasSubstr("leave out {n}"));
}

TEST(Judge, WordsEveryFailureInBothLanguagesAndShowsOutputSafely) {
  for (const Failure failure :
       {Failure::WrongAnswer, Failure::Crash, Failure::Timeout, Failure::TooMuchOutput}) {
    Execution execution{"\x1b[2J\xff" + repeated("what\n", 1000),
                        "trouble",
                        failure,
                        {"judge.exit_status", {{"status", 3}}}};
    if (failure == Failure::WrongAnswer) execution.failure.reset();
    const Judgement judgement = examine(
        {all_rubrics(ProgramTask::Positions), InputLayout(ProgramTask::Positions)},
        [&](const std::string& /*input*/, std::size_t /*most_output*/) { return execution; },
        [](const Message&) {});
    EXPECT_EQ(judgement.finding.value().mark.failure, failure);
    for (const Words& words : {kEnglish, kChinese}) {
      const std::string text = judgement_as_text(judgement, "3", words);
      EXPECT_EQ(text.find_first_of("\x1b\r"), std::string::npos);
      EXPECT_THAT(text, HasSubstr("\\xFF"));
      EXPECT_LT(std::ranges::count(text, '\n'), 20);
      EXPECT_THAT(long_case_remark(ProgramTask::Table, {failure}, words), HasSubstr("100,000"));
    }
  }
}

}  // namespace
}  // namespace kmpviz
