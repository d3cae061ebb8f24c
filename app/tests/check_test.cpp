#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

class Check : public CommandTest {
 protected:
  static json verdict(Arguments problem, const std::string& answer) {
    problem.insert(problem.begin(), {"check", "--answer=" + answer});
    return report(problem);
  }
};

TEST_F(Check, LeadsWithTheQuestionToWhichTheAnswerIsRight) {
  const json position = verdict({"--text", "hello", "--pattern", "ll"}, "2");
  EXPECT_EQ(position["question"], "comparisons");
  EXPECT_EQ(position["correct"], false);
  EXPECT_EQ(position["fits"], "position");
  EXPECT_THAT(position["say"].get<std::string>(),
              testing::StartsWith("Your answer is right as the position"));
  EXPECT_EQ(verdict({"--text", "ABABA", "--pattern", "ABA"}, "[0, 2]")["fits"], "positions");
  EXPECT_EQ(verdict({"--text", "hello", "--pattern", "z"}, "-1")["fits"], "position");
  const json neither = verdict({"--text", "hello", "--pattern", "ll"}, "9");
  EXPECT_EQ(neither["fits"], nullptr);
  EXPECT_THAT(neither["say"].get<std::string>(), HasSubstr("read as the number of comparisons"));
}

TEST_F(Check, JudgesPositions) {
  EXPECT_EQ(verdict({"--text", "ABABA", "--pattern", "ABA", "--question", "positions"},
                    "[0, 2]")["correct"],
            true);
  const json missed = verdict(
      {"--text", "abaababaababab", "--pattern", "abaababab", "--question", "position"}, "-1");
  EXPECT_EQ(missed["correct"], false);
  EXPECT_EQ(missed["expected"], json({5}));
}

TEST_F(Check, ReportsTheNearestConventionInTheBaseThatIsAsked) {
  const json slip = verdict({"--pattern", "aacaaaa", "--base", "1"}, "0 0 1 0 1 2 1");
  EXPECT_EQ(slip["first_wrong"], 2);
  EXPECT_EQ(slip["nearest"], json({{"convention", "next_with_0_first"},
                                   {"first_wrong", 7},
                                   {"diagnosis", "fallback_to_zero"}}));
}

TEST_F(Check, NamesATableThatIsIndexedByLength) {
  EXPECT_EQ(verdict({"--pattern", "abab"}, "0 0 0 1 2")["convention"], "next_with_0_first");
  EXPECT_EQ(verdict({"--pattern", "abab", "--base", "1"}, "0 0 0 1 2")["correct"], true);
}

TEST_F(Check, ReadsBackWhatSearchPrints) {
  for (const Arguments& problem : {Arguments{"--pattern", "aba", "--all", "--base", "1"},
                                   Arguments{"--pattern", "ba"}, Arguments{"--pattern", "c"}}) {
    for (const Arguments& form :
         {Arguments{"--lang", "en"}, Arguments{"--lang", "zh"}, Arguments{"--format", "json"}}) {
      Arguments call{"--text", "ababa"};
      call.insert(call.end(), problem.begin(), problem.end());
      Arguments search = form;
      search.insert(search.begin(), call.begin(), call.end());
      search.insert(search.begin(), "search");
      const std::string printed = kmpviz(search).out;
      EXPECT_EQ(verdict(call, printed)["correct"], true) << printed;
      call.insert(call.end(), {"--question", ""});
      for (const char* question : {"comparisons", "passes"}) {
        call.back() = question;
        EXPECT_EQ(verdict(call, printed)["correct"], true) << question << " in " << printed;
      }
    }
  }
}

TEST_F(Check, DecodesAnAnswerFileLikeAnyOther) {
  using namespace std::string_literals;
  write_file("wide.txt",
             "\xFF\xFE"
             "0\0\t\0"
             "1\0\r\0\n\0"s);
  EXPECT_EQ(report({"check", "--pattern", "aa", "--answer-file", "wide.txt"})["correct"], true);
  write_file("gbk.csv", "\xCF\xC2\xB1\xEA,0,1\r\n\xC7\xB0\xD7\xBA\xB1\xED,0,1\r\n");
  EXPECT_EQ(report({"check", "--pattern", "aa", "--answer-file", "gbk.csv", "--encoding",
                    "GBK"})["correct"],
            true);
  expect_refusal(kmpviz({"check", "--pattern", "aa", "--answer-file", "absent.txt"}), 1,
                 "absent.txt");
  expect_refusal(kmpviz({"check", "--pattern", "aa", "--answer-file", "gbk.csv", "--answer", "0"}),
                 2, "not both");
  expect_refusal(kmpviz({"check", "--pattern-file", "-", "--answer-file", "-"}), 2,
                 "standard input");
}

TEST_F(CommandTest, ChecksItsOwnTablesWhateverTheirSymbols) {
  for (const char* algorithm : {"horspool", "sunday", "automaton", "rabin-karp"}) {
    for (const char* format : {"text", "json", "csv", "markdown", "latex"}) {
      const Arguments input{"--pattern", "a \"b', c:|\\a", "--algorithm", algorithm};
      const auto with_input = [&](Arguments call) {
        call.insert(call.end(), input.begin(), input.end());
        return call;
      };
      const std::string table = kmpviz(with_input({"table", "--format", format})).out;
      EXPECT_THAT(kmpviz(with_input({"check", "--answer", table})).out,
                  testing::StartsWith("Right."))
          << table;
    }
  }
  EXPECT_EQ(report({"check", "--pattern", "at that", "--algorithm", "horspool", "--answer",
                    R"({"a":1,"t":3," ":4,"h":2})"})["correct"],
            true);
}

TEST_F(CommandTest, JudgesTheQuestionThatWasAskedFirstAndBriefly) {
  const Outcome other = kmpviz({"check", "--text", "aaaaaaaaab", "--pattern", "ab", "--question",
                                "comparisons", "--answer", "8"});
  EXPECT_THAT(other.out, testing::AllOf(testing::StartsWith("Not right"),
                                        HasSubstr("would be right as the position")));
  expect_refusal(kmpviz({"check", "--text", "ab", "--pattern", "b", "--question", "position",
                         "--answer", "not 1"}),
                 1, "\"not\"");
  EXPECT_LT(kmpviz({"check", "--text", std::string(50'000, 'a'), "--pattern", "a", "--question",
                    "positions", "--answer", "3"})
                .out.size(),
            5000U);
}

}  // namespace
}  // namespace kmpviz
