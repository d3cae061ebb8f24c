#include "core/answers/answer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/answers/verdict.hpp"
#include "core/modes/tables/report.hpp"
#include "core/questions/quiz.hpp"
#include "core/tests/generators.hpp"

namespace kmpviz {
namespace {

using Pastes = std::initializer_list<const char*>;

// The numbers that are read, or else what the reader says.
std::string reading_of(const std::string& pasted, const Run& run,
                       QuestionKind kind = QuestionKind::Table) {
  try {
    return fmt::format(
        "{}", fmt::join(read_answer(pasted, pose(kind, run).value_or(Question()), run), " "));
  } catch (const InputError& error) {
    return error.say(kEnglish);
  }
}

void expect_read_as(const std::string& numbers, const Run& run, Pastes pastes,
                    QuestionKind kind = QuestionKind::Table) {
  for (const char* pasted : pastes) EXPECT_EQ(reading_of(pasted, run, kind), numbers) << pasted;
}

TEST(Answers, AreReadAsStudentsWriteThem) {
  expect_read_as("-1 0 1 0", run_of("", "aabc", {"next"}),
                 {"-1 0 1 0",
                  "[-1, 0, 1, 0]",
                  "－１，０，１，０",
                  "-1010",
                  "next: {-1,0,1,0};\n",
                  "−1、0、1、0。",
                  "next[0]=-1 next[1]=0 next[2]=1 next[3]=0",
                  "next数组为：-1 0 1 0",
                  "next数组为 -1 0 1 0",
                  "next数组为-1 0 1 0",
                  "array([-1, 0, 1, 0])",
                  "(4) [-1, 0, 1, 0]",
                  "Int32Array(4) [-1, 0, 1, 0]",
                  "[1] -1  0  1  0",
                  "0:-1 1:0 2:1 3:0",
                  "- 1 0 1 0",
                  "next[0]=-1 next[2]=1 next[1]=0 next[3]=0",
                  "int next[4] = {-1, 0, 1, 0};  // 4 entries",
                  "next from -1      -1   0   1  0",
                  "next（首项 -1） -1 0 1 0",
                  "[-1.  0.  1.  0.]",
                  "-1. 0. 1. 0.",
                  "-1.0,0.0,1.0,0.0",
                  "array([-1, 0, 1, 0], dtype=int32)",
                  "[np.int64(-1), np.int64(0), np.int64(1), np.int64(0)]",
                  "[(0, -1), (1, 0), (2, 1), (3, 0)]",
                  "-1 -> 0 -> 1 -> 0",
                  "-1\r\n0\r\n1\r\n0\r\n",
                  "-1 0\n1 0",
                  "-1 0 1 0 0"});
}

TEST(Answers, MayHaveLabelsThatHoldDigitsOrPointers) {
  expect_read_as("0 0 1 2", run_of("", "abab"),
                 {"c1 0 0 1 2",
                  "Case #1: 0 0 1 2",
                  "Case 2 0 0 1 2",
                  "1. 0 0 1 2",
                  "(3) 0 0 1 2",
                  "Q3. 0 0 1 2",
                  "第1题：0 0 1 2",
                  "第 2 题 0 0 1 2",
                  "① 0 0 1 2",
                  "Table 1,0,0,1,2",
                  "step 7 | 0 | 0 | 1 | 2",
                  "lps (0-based) 0 0 1 2",
                  "pi[0..3] = 0 0 1 2",
                  "0-0-1-2",
                  "The table of abab is 0 0 1 2.",
                  "0 0 1 2 (prefix table)",
                  "a:0 b:0 a:1 b:2",
                  "a 0\nab 0\naba 1\nabab 2",
                  "pattern = abab, next = [0, 0, 1, 2]",
                  "abab -> 0012",
                  "Length: 4\n0 0 1 2\n\nProcess finished with exit code 0",
                  "```text\n0 0 1 2\n```",
                  "- 0\n- 0\n- 1\n- 2",
                  "next:\n0\n0\n1\n2",
                  "00 00 01 02",
                  "4\n0 0 1 2",
                  "Step 1 0 0 1 2",
                  "0 0 1 2 <- next",
                  "0,\n0,\n1,\n2,"});
  expect_read_as("0 1", run_of("", "aa"),
                 {"next[j] is: 0 1", "j 0 1\nnext[j] 0 1", "0 1\na a\n0 1"});
}

TEST(Answers, MayBeTablesInAnyLayout) {
  expect_read_as(
      "0 0 1 2", run_of("", "abab"),
      {"0 1 2 3\n0 0 1 2",
       "i 0 1 2 3\np a b a b\nlps 0 0 1 2",
       "a b a b\n0 0 1 2",
       "0123\nabab\n0012",
       "0 0 1 2\nindex 0 1 2 3",
       "prefix table & 0 & 0 & 1 & 2 \\\\",
       "\t1\t2\t3\t4\n\ta\tb\ta\tb\nπ\t0\t0\t1\t2",
       "\"j\";\"0\";\"1\";\"2\";\"3\"\n\"f\";\"0\";\"0\";\"1\";\"2\"",
       "| j | 0 | 1 | 2 | 3 |\n|:-:|:-:|---|---|---|\n| **next[j]** | `0` | 0 | $1$ | 2 |",
       R"(\begin{array}{|c|*{4}{c|}} \hline $i$ & 1 & 2 & 3 & 4 \\ \cline{1-5} $P[i]$ & a & b & a & b \\ $\pi[i]$ & 0 & 0 & \textbf{1} & 2 \end{array})",
       R"(┌───┬───┬───┬───┐
│ a │ b │ a │ b │
├───┼───┼───┼───┤
│ 0 │ 0 │ 1 │ 2 │
└───┴───┴───┴───┘)",
       "下标：０　１　２　３\n模式串：ａ　ｂ　ａ　ｂ\n部分匹配值：０　０　１　２",
       "i 0 1\nlps 0 0\ni 2 3\nlps 1 2",
       "0 0\n1 0\n2 1\n3 2",
       "0,a,0\n1,b,0\n2,a,1\n3,b,2\nTotal,,3",
       "i,p,lps\n0,a,0\n1,b,0\n2,a,1\n3,b,2",
       "a 0\nb 0\na 1\nb 2",
       "0: a 0\n1: b 0\n2: a 1\n3: b 2",
       "| j | next from -1 | prefix table |\n|-|-|-|\n|0|-1|0|\n|1|0|0|\n|2|0|1|\n|3|1|2|",
       "i=0 p=a next=0\ni=1 p=b next=0\ni=2 p=a next=1\ni=3 p=b next=2",
       "0 -> 0\n1 -> 0\n2 -> 1\n3 -> 2",
       R"([{"index":0,"value":0},{"index":1,"value":0},{"index":2,"value":1},{"index":3,"value":2}])"});
}

TEST(Answers, MayStandUnderAPatternOfDigits) {
  expect_read_as("0 0 1 2", run_of("", "1212"),
                 {"1 2 1 2\n0 0 1 2", "0 1 2 3\n1 2 1 2\n0 0 1 2", "1212\n0012", "1212 0 0 1 2",
                  "1212: 0 0 1 2", "T 1 2 1 2\nf 0 0 1 2", "pattern: 1212\n0 0 1 2",
                  "0 1 0\n1 2 0\n2 1 1\n3 2 2", "1 0\n2 0\n1 1\n2 2"});
  expect_read_as("0 1 1", run_of("", "011", {"next", 1}), {"1 2 3\n0 1 1\n0 1 1"});
  expect_read_as("0 1 2", run_of("", "011", {"next", 1}), {"1 2 3\n0 1 1\n0 1 2"});
}

TEST(Answers, UnderARowOfIndicesAreNotReadDownwards) {
  expect_read_as("0 1", run_of("", "11"),
                 {"index 0 1\nprefix table 0 1\nnext slide 1 1\nnextval slide 1 2"});
}

TEST(Answers, MayHaveAnUnusedEntryOrTheExtraOne) {
  const auto from_1 = run_of("", "abaabc", {"next", 1});
  expect_read_as("0 1 1 2 2 3", from_1,
                 {"0 0 1 1 2 2 3", "-1 0 1 1 2 2 3", "0 1 1 2 2 3 1", "0 0 1 1 2 2 3 1",
                  "0 1 2 3 4 5 6\n0 0 1 1 2 2 3"});
  expect_read_as("0 1 1 2 1 3", from_1, {"0 0 1 1 2 1 3", "0 1 1 2 1 3 1"});
  expect_read_as("0 1 1 2 2 3 4", from_1, {"0 1 1 2 2 3 4"});
  expect_read_as("5 0 1 1 2 2 3", from_1, {"5 0 1 1 2 2 3"});
  expect_read_as("0 0 0 1 2", run_of("", "abab"), {"0 0 0 1 2"});
}

TEST(Answers, ThatAreWrongStayWrongBesideARowThatWouldBeRight) {
  const auto run = run_of("", "aaaa");
  expect_read_as("0 1 2 2", run,
                 {"0 1 2 3\n0 1 2 2", "i 0 1 2 3\nlps 0 1 2 2", "lps 0 1 2 2\ni 0 1 2 3",
                  "0 a 0\n1 a 1\n2 a 2\n3 a 2", "next[0]=0 next[1]=1 next[2]=2 next[3]=2",
                  "prefix 0 1 2 2\nnext 0 1 2 3"});
  expect_read_as("0 1 2 3 4", run, {"0\n1\n2\n3\n4"});
  expect_read_as("0 1 3 2", run, {"f[0]=0 f[1]=1 f[3]=2 f[2]=3"});
  EXPECT_THAT(reading_of("index 0 1 2 3\npattern a a a a", run), HasSubstr("no number"));
  EXPECT_THAT(reading_of("0 0 1 2\n0 0 1 1", run_of("", "abab")), HasSubstr("Give only one"));
}

TEST(Answers, HaveWhatCannotBeReadNamed) {
  const auto run = run_of("", "abab");
  for (const char* pasted :
       {"[0, null, 1, 2]", "[null, 0, 1, 2]", "[null, 0, 0, 1, 2]", "0 0 1 null", "0 0 1 2 null",
        "0\nnull\n1\n2", "null", "f[0]=0 f[1]=null f[2]=1 f[3]=2", "0 a 0\n1 b null\n2 a 1\n3 b 2",
        "i 0 1 2 3\nf null 0 1 2", "a:0 b:null a:1 b:2"})
    EXPECT_THAT(reading_of(pasted, run), HasSubstr("\"null\"")) << pasted;
  for (const char* pasted : {"0 x 1 2", "x 0 1 2", "0 0 1 x", "0\n0\nx\n2"})
    EXPECT_THAT(reading_of(pasted, run), HasSubstr("\"x\"")) << pasted;
  EXPECT_THAT(reading_of("0 0 1.5 2", run), HasSubstr("\"1.5\""));
  EXPECT_THAT(reading_of("0 0 1 99999999999", run), HasSubstr("\"99999999999\""));
  EXPECT_THAT(reading_of("0,a,\n1,b,0\n2,a,1\n3,b,2", run), HasSubstr("is empty"));
  for (const char* top : {"0,a,ca 0", ",a,0", "about 0,a,0"})
    EXPECT_THAT(reading_of(top + std::string("\n1,b,0\n2,a,1\n3,b,2"), run),
                HasSubstr("same number of cells"))
        << top;
  EXPECT_THAT(reading_of("0,0,,2", run), HasSubstr("is empty"));
  EXPECT_THAT(reading_of("f[0]=0 f[1]=0 f[3]=1 f[4]=2", run),
              HasSubstr("skips the entry at index 2"));
  EXPECT_THAT(reading_of(" ", run), HasSubstr("no number"));
}

TEST(Answers, ThatAreCountsMayHaveUnitsAndSeparators) {
  const auto run = run_of("ababa", "aba");
  expect_read_as("10", run,
                 {"10", "10次", "10 comparisons", "共比较了10次", "3+4+3=10", "3 + 4 + 3 = 10",
                  "**10**.", "Passes: 3, comparisons: 10"},
                 QuestionKind::Comparisons);
  expect_read_as("2000", run,
                 {"2,000", "2 000", "2\u202F000", "2'000", "2_000", "２，０００", "$2{,}000$",
                  "2\\,000", "\"2,000\"", "2,000 comparisons"},
                 QuestionKind::Comparisons);
  expect_read_as("2 3", run, {"2,3"}, QuestionKind::Comparisons);
  EXPECT_THAT(reading_of("2.000", run, QuestionKind::Comparisons), HasSubstr("\"2.000\""));
  EXPECT_THAT(reading_of("3 or 4", run, QuestionKind::Comparisons), HasSubstr("\"or\""));
  expect_read_as("12 2", run_of("abb", "aab"),
                 {"j = 2, i = 12", "12 2", "(12, 2)", "j, i = 2, 12", "i is 12 and j is 2",
                  "此时j=2，i=12", "j\ti\n2\t12"},
                 QuestionKind::Mismatch);
  expect_read_as("2 2", run_of("abb", "aab"), {"i=j=2", "22"}, QuestionKind::Mismatch);
}

TEST(Answers, ThatArePositionsAreNeverRunTogether) {
  const auto run = run_of("xaaa", "aa", {.all = true});
  expect_read_as("1 2", run,
                 {"[1, 2]", "2 1", "1\n2\n", "2\n1 2", "1 and 2",
                  "Pattern found at index 1\nPattern found at index 2", "Match 1: 1\nMatch 2: 2",
                  "Found 2 matches: 1, 2", "count: 2\npositions: 1 2"},
                 QuestionKind::Positions);
  expect_read_as("12", run, {"12"}, QuestionKind::Positions);
  expect_read_as("1", run, {"[1]", "[1] \n"}, QuestionKind::Positions);
  expect_read_as("1000 2500", run, {"1,000 2,500", "[1,000, 2,500]"}, QuestionKind::Positions);
  expect_read_as("100 200", run, {"[100,200]"}, QuestionKind::Positions);
  expect_read_as("", run, {"", "[]", "-1", "None", "Pattern not found", "没有找到匹配。"},
                 QuestionKind::Positions);
  expect_read_as("-1", run, {"-1", "No match."}, QuestionKind::Position);
  EXPECT_THAT(reading_of("[1, null]", run, QuestionKind::Positions), HasSubstr("\"null\""));
  EXPECT_THAT(reading_of("null", run, QuestionKind::Position), HasSubstr("\"null\""));
}

TEST(Answers, ThatKmpvizPrintsReadBack) {
  const std::vector<std::string> symbols{"a", "a",  "a", "b",  "0",  "0",  "1",     "1",  "2",
                                         "i", "j",  "-", ",",  " ",  "|",  "&",     "\\", ":",
                                         "=", "\"", "(", "\n", "上", "１", "\u00A0"};
  EXPECT_TRUE(rc::check([&] {
    const auto any_of = [](const auto& choices) {
      return *rc::gen::resize(100, rc::gen::elementOf(choices));
    };
    const std::vector<std::string> alphabet{any_of(symbols), any_of(symbols)};
    std::string pattern;
    for (int length = any_of(Numbers{1, 2, 3, 4, 6, 13}); length > 0; length--)
      pattern += any_of(alphabet);
    Options options = any_of(all_options());
    options.book = any_of(book_names());
    const auto run = run_of("", pattern, options);
    const QuestionKind kind =
        any_of(std::vector{QuestionKind::Table, QuestionKind::Table, QuestionKind::Slides});
    RC_PRE(quiz_of(run).asks(kind));
    // Where the symbols head the entries, punctuation among them is not told from a separator.
    const auto is_plain = [](const std::string& symbol) {
      return std::isalnum(symbol[0] & 0xFF) != 0 || symbol == "上";
    };
    const auto heads = quiz_of(run).table_heads(run, kEnglish);
    RC_PRE(!heads || std::ranges::all_of(alphabet, is_plain));
    const std::string key =
        fmt::format("{}", fmt::join(pose(kind, run).value_or(Question()).key, " "));

    Problem printed = run;
    printed.options.all = options.all || any_of(Numbers{0, 1}) == 1;
    const TableFormat format = any_of(kTableFormatNames.values());
    const Words words(any_of(kLanguageNames.values()));
    const std::string whole = format_tables(printed, format, words);
    RC_LOG() << options.algorithm << " " << options.base << " " << options.book << " "
             << kQuestionKindNames[kind] << "\n"
             << whole;
    RC_ASSERT(reading_of(whole, run, kind) == key);

    bool a_row_reads_back = format == TableFormat::Json || (heads && heads->down.size() > 1);
    std::istringstream lines(whole);
    for (std::string line; std::getline(lines, line);)
      a_row_reads_back = a_row_reads_back || reading_of(line, run, kind) == key;
    RC_ASSERT(a_row_reads_back);
  }));
}

TEST(Answers, OfAnyShapeAreReadInLinearTime) {
  const auto run = run_of("ababa", "aba", {.all = true});
  for (const char* piece :
       {"0 ", "0\n", "a=", "(", "a[", "1,000", "\\begin{", "\u0301", "is 1 ", "0 a 0\n", "->"}) {
    std::string pasted;
    for (int k = 0; k < 10'000; k++) pasted += piece;
    for (const QuestionKind kind :
         {QuestionKind::Table, QuestionKind::Positions, QuestionKind::Mismatch})
      EXPECT_NE(reading_of(pasted, run, kind), "0 0 1") << piece;
  }
}

std::string nearest_to(const char* answer, const Run& run) {
  const auto nearest =
      check_answer(pose(QuestionKind::Table, run).value_or(Question()), run, {}, answer).nearest;
  return nearest ? fmt::format("{} {} {}", nearest->convention, nearest->first_wrong.value_or(-1),
                               nearest->mistake)
                 : "none";
}

TEST(Slips, AreLookedForInTheNearestConvention) {
  EXPECT_EQ(nearest_to("0 0 1 0 1 2 1", run_of("", "aacaaaa")),
            "next_with_0_first 6 fallback_to_zero");
  EXPECT_THAT(nearest_to("-1 -1 0 -1", run_of("", "abaa")),
              testing::StartsWith("prefix_minus_one 3"));
  EXPECT_THAT(nearest_to("[-1,0,0,0,0,0,2,3]", run_of("", "ACTGACTA")),
              testing::StartsWith("next_from_0 5"));
  const auto run = run_of("", "aabaaf");
  EXPECT_EQ(nearest_to("0 1 0 1 7 0", run), "prefix 4 ");
  EXPECT_EQ(nearest_to("0 1 2 1 2 3", run), "next_from_1 -1 ");
  EXPECT_EQ(nearest_to("-1 0 1 0 7 2 0", run), "next_from_0 4 ");
  EXPECT_EQ(nearest_to("9 9 9 9 9 9", run), "none");
}

TEST(Slips, InAnotherConventionAreBlamedThereAndHeldBackOnAFirstMiss) {
  const auto run = run_of("", "aabaaf");
  const Question question = pose(QuestionKind::Table, run).value_or(Question());
  const Verdict verdict = check_answer(question, run, wrong_answers(question, run), "-1 0 1 0 7 2");
  EXPECT_EQ(verdict.first_wrong, 0);
  EXPECT_THAT(explain(verdict, question, run, kEnglish).why,
              HasSubstr("index 4: it should be 1, not 7"));
  EXPECT_THAT(explain(verdict, question, run, kEnglish, Help::Place).why,
              testing::EndsWith("index 4."));
}

}  // namespace
}  // namespace kmpviz
