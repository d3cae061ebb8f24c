#include <set>

#include "app/tests/command_test.hpp"
#include "core/practice/worksheet.hpp"

namespace kmpviz {
namespace {

using Subcommands = CommandTest;

TEST_F(Subcommands, GiveEveryPublishedAnswer) {
  const json cases =
      json::parse(contents_of(SOURCE_DIR "/app/tests/fixtures/published-answers.json"));
  ASSERT_EQ(cases.size(), 68U);
  for (const json& published : cases) {
    const json got = report(published["args"]);
    for (const auto& [key, value] : published["expect"].items())
      EXPECT_EQ(got.at(key), value) << published;
  }
}

TEST_F(Subcommands, GiveThePublishedAnswersBeyondKmp) {
  const json cases =
      json::parse(contents_of(SOURCE_DIR "/app/tests/fixtures/more-published-answers.json"));
  ASSERT_EQ(cases.size(), 19U);
  const auto starts_of = [](Arguments call) {
    call.insert(call.end(), {"--format", "jsonl"});
    std::set<int> starts;
    std::istringstream lines(kmpviz(call).out);
    for (std::string line; std::getline(lines, line);) {
      const json step = json::parse(line);
      if (step["phase"] == "search" && step["kind"] == "compare")
        starts.insert(step["shift"].get<int>());
    }
    return json{{"starts", starts}};
  };
  for (const json& published : cases) {
    const json got =
        published["args"][0] == "trace" ? starts_of(published["args"]) : report(published["args"]);
    for (const auto& [key, value] : published["expect"].items())
      EXPECT_EQ(got.at(key), value) << published;
  }
}

TEST_F(Subcommands, RefuseByNameAnOptionThatDoesNotApply) {
  const auto search = [](const std::string& options) {
    return shell("$K search --text ab --pattern b " + options);
  };
  expect_refusal(search("--algorithm bm --radix 7"), 2, "--radix does not apply to --algorithm bm");
  expect_refusal(search("--modulus 7"), 2, "--modulus");
  expect_refusal(search("--algorithm automaton --stop-early"), 2, "--stop-early");
  expect_refusal(search("--algorithm rabin-karp --modulus 1"), 2, "--modulus");
  expect_refusal(shell("$K export --text a --pattern a -o a.svg --mode compare --lanes bm,bm"), 2,
                 "two to four");
  EXPECT_THAT(shell("$K trace --book sedgewick --base 1 --text ab --pattern ab --format jsonl").out,
              HasSubstr(R"("state":2)"));
  EXPECT_THAT(shell("$K trace --algorithm rabin-karp --text 26 --pattern 6 --format jsonl").out,
              HasSubstr(R"("shift":1,"value":6)"));
}

TEST_F(Subcommands, ListingPrintsTheProgramThatIsAskedFor) {
  const Outcome table = kmpviz({"listing", "--book", "wangdao", "--algorithm", "nextval",
                                "--question", "table", "--listing", "python"});
  write_file("program.py", table.out);
  shell("echo aaaab | python3 program.py > printed");
  EXPECT_EQ(contents_of("printed"), "0 0 0 0 4\n");
  EXPECT_THAT(kmpviz({"listing", "--book", "408", "--listing", "c"}).out, HasSubstr("unsigned"));
  for (const std::string algorithm : {"bf", "horspool"}) {
    expect_refusal(
        kmpviz({"listing", "--algorithm", algorithm, "--question", "table", "--listing", "c"}), 2,
        algorithm + " has no answer to --question table");
  }
  expect_refusal(kmpviz({"listing", "--listing", "pseudo"}), 2, "c, cpp, java, js, python");
  expect_refusal(kmpviz({"listing"}), 2, "--listing");
}

TEST_F(Subcommands, ExportShowsTheBooksListingOrTheOneNamed) {
  Arguments call{"export", "--book", "clrs", "--text", "ab", "--pattern", "b", "-o", "a.svg"};
  kmpviz(call);
  EXPECT_THAT(contents_of("a.svg"), HasSubstr("k = π[k]"));
  call.insert(call.end(), {"--listing", "js"});
  kmpviz(call);
  EXPECT_THAT(shell("sed 's/<[^>]*>//g' a.svg").out, HasSubstr("let k = 0;"));
}

TEST_F(Subcommands, KeepTheirJsonKeys) {
  EXPECT_EQ(
      report({"table", "--pattern", "aab", "--base", "1", "--all"}),
      R"({"prefix":[0,1,0],"prefix_minus_one":[-1,0,-1],"next":[0,1,2,1],"next_slide":[1,1,1,3],
                "nextval":[0,0,2,1],"nextval_slide":[1,2,1,3],"period":3,"borders":[]})"_json);
  EXPECT_EQ(report({"search", "--text", "aabaabaafa", "--pattern", "aabaaf", "--lang", "zh"}),
            R"({"matches":[3],"comparisons":10,"table_comparisons":8,"passes":2,"steps":57})"_json);
  json checked =
      report({"check", "--pattern", "aabaaf", "--base", "1", "--answer", "[-1, 0, 1, 0, 1, 2]"});
  EXPECT_EQ(checked.erase("say"), 1U);
  EXPECT_EQ(
      checked,
      R"({"correct":false,"first_wrong":1,"diagnosis":"other_convention","diagnoses":["other_convention"],
                         "convention":"next_from_0","question":"table","expected":[0,1,0,1,2,0],"fits":null,
                         "nearest":{"convention":"next_from_0","first_wrong":null,"diagnosis":null}})"_json);
}

TEST_F(Subcommands, TraceWhatAJumpRulesOutOnlyWithWhy) {
  Arguments call{"trace", "--text", "aabaabaafa", "--pattern", "aabaaf", "--base", "1"};
  EXPECT_THAT(kmpviz(call).out, Not(HasSubstr("✗")));
  call.emplace_back("--why");
  EXPECT_THAT(kmpviz(call).out, HasSubstr("✗ slide 2: p[1] = 'a' would be under s[3] = 'b'"));
  call.insert(call.end(), {"--format", "jsonl"});
  std::istringstream lines(kmpviz(call).out);
  json found;
  for (std::string line; std::getline(lines, line);) {
    if (const json step = json::parse(line); step.contains("ruled_out"))
      found.push_back(step["ruled_out"]);
  }
  EXPECT_EQ(found, R"([[{"slide":1,"position":3},{"slide":2,"position":3}]])"_json);
}

TEST_F(Subcommands, TraceALineForEachStep) {
  std::istringstream lines(kmpviz({"trace", "--text", "ba", "--pattern", "a", "--algorithm", "next",
                                   "--base", "1", "--format", "jsonl"})
                               .out);
  json steps;
  json shifts;
  for (std::string line; std::getline(lines, line);) {
    EXPECT_EQ(steps.emplace_back(json::parse(line)).erase("say"), 1U);
    shifts.push_back(steps.back()["shift"]);
    steps.back().erase("shift");
  }
  EXPECT_EQ(shifts, json({2, 2, 1, 1, 2, 2, 2, 2, 2, 2}));
  EXPECT_EQ(steps, R"([
    {"step":0,"phase":"table","kind":"start","i":1,"j":0,"line":1},
    {"step":1,"phase":"table","kind":"write","i":1,"j":0,"line":2,"index":1,"value":0},
    {"step":2,"phase":"search","kind":"start","i":1,"j":1,"line":1},
    {"step":3,"phase":"search","kind":"compare","i":1,"j":1,"line":3,"equal":false},
    {"step":4,"phase":"search","kind":"jump","i":1,"j":0,"line":6},
    {"step":5,"phase":"search","kind":"advance","i":2,"j":1,"line":4},
    {"step":6,"phase":"search","kind":"compare","i":2,"j":1,"line":3,"equal":true},
    {"step":7,"phase":"search","kind":"advance","i":3,"j":2,"line":4},
    {"step":8,"phase":"search","kind":"match","i":3,"j":2,"line":8,"position":2},
    {"step":9,"phase":"search","kind":"end","i":3,"j":2,"line":9}])"_json);
}

TEST_F(Subcommands, CheckTakesOneNumberWithATextForComparisons) {
  const auto checked = [](const char* answer) {
    return report({"check", "--text", "aabaaaba", "--pattern", "aaab", "--algorithm", "next",
                   "--answer", answer});
  };
  EXPECT_EQ(checked("10")["diagnosis"], "minus_one_counted");
  EXPECT_EQ(checked("9")["correct"], true);
  EXPECT_EQ(checked("i = 2, j = 1")["correct"], true);
  EXPECT_EQ(checked("-1012")["correct"], true);
  EXPECT_EQ(report({"check", "--pattern", "aabaab", "--algorithm", "nextval", "--question",
                    "longest-slide", "--answer", "5"})["correct"],
            true);
  expect_refusal(kmpviz({"check", "--pattern", "ab", "--answer", "0 zero"}), 1, "\"zero\"");
}

TEST_F(Subcommands, TakeTheFormAndTheBaseFromTheBookUnlessTheyAreGiven) {
  const auto table = [](Arguments more) {
    more.insert(more.begin(), {"check", "--pattern", "ababaaababaa", "--answer", "0"});
    return report(more)["expected"];
  };
  EXPECT_EQ(table({"--book", "wangdao"}), json({0, 1, 1, 2, 3, 4, 2, 2, 3, 4, 5, 6}));
  EXPECT_EQ(table({"--book", "clrs"}), json({0, 0, 1, 2, 3, 1, 1, 2, 3, 4, 5, 6}));
  EXPECT_EQ(table({"--book", "wangdao", "--base", "0"}), table({"--book", "408"}));
  EXPECT_EQ(table({"--book", "408", "--algorithm", "nextval"}), table({"--book", "wikipedia"}));
  EXPECT_EQ(report({"search", "--book", "acwing", "--text", "ab", "--pattern", "b"})["matches"],
            json({2}));
  EXPECT_THAT(kmpviz({"trace", "--book", "clrs", "--text", "aabaab", "--pattern", "aabaaf"}).out,
              HasSubstr("q jumps from 5 to π[5] = 2, and i stays at 6."));
  expect_refusal(kmpviz({"table", "--pattern", "a", "--book", "knuth"}), 2, "plain, wangdao");
}

TEST_F(Subcommands, NameAWrongOption) {
  const std::vector<std::pair<Arguments, std::string>> calls{
      {{"table", "--pattern", "a", "--bogus"}, "--bogus"},
      {{"table", "--pattern", "a", "--base", "2"}, "--base"},
      {{"table", "--pattern", "a", "--algorithm", "kmp"}, "--algorithm"},
      {{"table", "--pattern"}, "--pattern"},
      {{"table", "--pattern", "a", "--all=3"}, "--all"},
      {{"search", "--pattern", "a"}, "--text"},
      {{"search", "--text", "a", "--pattern", "a", "--base", "1", "--from", "0"}, "--from"},
      {{"search", "--text", "a", "--text-file", "a", "--pattern", "a"}, "--text-file"},
      {{"check", "--pattern", "a"}, "--answer"},
      {{"worksheet", "-o", "sheet.pdf"}, ".html, .md"},
      {{"export", "--text", "a", "--pattern", "a", "--steps", "3", "-o", "a.svg"}, "--steps"},
      {{"export", "--text", "a", "--pattern", "a", "--size", "9x9", "-o", "a.png"}, "--size"},
      {{"--mode", "play"}, "--mode"},
      {{"tabel"}, "tabel"}};
  for (const auto& [call, name] : calls) expect_refusal(kmpviz(call), 2, name);
}

TEST_F(Subcommands, SpeakTheSystemsLanguageUnlessTold) {
  EXPECT_THAT(shell("LC_ALL= LC_MESSAGES= LANG=zh_CN.UTF-8 $K table --pattern ab").out,
              HasSubstr("前缀表"));
  EXPECT_THAT(shell("LC_ALL=zh_CN.UTF-8 $K table --pattern ab --lang en").out,
              HasSubstr("prefix table"));
  for (const char* name : {"table", "search", "trace", "check", "worksheet", "export"}) {
    EXPECT_THAT(kmpviz({name, "--help", "--lang", "zh"}).out, HasSubstr("选项")) << name;
  }
}

TEST_F(Subcommands, WithNoDisplayTheWindowPrintsItsSteps) {
  const Outcome outcome = kmpviz({"--text", "abab", "--pattern", "ba"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 1);
  EXPECT_THAT(outcome.err, HasSubstr("no display"));
  EXPECT_EQ(outcome.out, kmpviz({"trace", "--text", "abab", "--pattern", "ba"}).out);
}

TEST_F(Subcommands, SendNoEscapeSequenceToTheTerminal) {
  for (const char* name : {"table", "trace"}) {
    const Outcome outcome = kmpviz({name, "--text", "\x1B[2J%s{}", "--pattern", "\x1B[2J%s{}"});
    EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("⟨U+001B⟩"), Not(HasSubstr("\x1B"))));
  }
  expect_refusal(kmpviz({"table", "--pattern-file", "\x1B%s"}), 1, "⟨U+001B⟩%s");
}

TEST_F(Subcommands, TraceEndsQuietlyOnAClosedPipe) {
  write_file("text", std::string(500'000, 'a'));
  const Outcome outcome =
      shell("set -o pipefail; $K trace --text-file text --pattern ab --format jsonl | head -1");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
  expect_refusal(shell("$K table --pattern a > /dev/full"), 1, "cannot be written");
}

TEST_F(Subcommands, WorksheetsFollowTheirSeed) {
  EXPECT_EQ(
      shell(
          "$K worksheet --seed 408 --answers -o a.md && $K worksheet --seed 409 --answers -o b.md")
          .status,
      0);
  EXPECT_EQ(read_file("a.md"),
            format_worksheet(make_worksheet({.seed = 408, .answers = true}, kEnglish),
                             WorksheetFormat::Markdown));
  EXPECT_NE(read_file("a.md").substr(30), read_file("b.md").substr(30));
}

TEST_F(CommandTest, PrintsOnlyTheBooksRowsForAHandout) {
  EXPECT_EQ(kmpviz({"table", "--pattern", "aa", "--book", "clrs", "--format", "markdown"}).out,
            "| index | 1 | 2 |\n| --- | ---: | ---: |\n| pattern | a | a |\n| π | 0 | 1 |\n");
  EXPECT_THAT(kmpviz({"table", "--pattern", "aa", "--book", "clrs", "--format", "csv"}).out,
              HasSubstr("nextval"));
}

}  // namespace
}  // namespace kmpviz
