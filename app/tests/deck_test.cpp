// A whole lesson as one page.
#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

using testing::AllOf;

class Decks : public CommandTest {
 protected:
  static Outcome export_problems(const std::string& problems, const std::string& options = "") {
    write_file("a.json", R"({"format": 2, "title": "</title>", "problems": [)" + problems + "]}");
    return shell("$K export a.json -o a.html " + options);
  }

  // What the page plays.
  static json data_of(const Outcome& outcome) {
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    const std::string page = read_file("a.html");
    const std::size_t start = page.find("{\"elements\"");
    return json::parse(page.substr(start, page.find("</script>") - start));
  }

  static std::vector<int> steps_in(const json& data) {
    std::vector<int> steps;
    for (const json& number : data["frames"]) steps.push_back(number.value("step", -1));
    return steps;
  }

  static std::string stage_of(const json& data, int number) {
    std::string svg;
    for (const json& number : data["frames"][number]["stage"]["elements"])
      svg += data["elements"][number.get<int>()].get<std::string>();
    return svg;
  }
};

TEST_F(Decks, HoldEachProblemsStopsInItsOwnBookAndPace) {
  const json data = data_of(export_problems(
      R"({"title": "Today", "note": "Why?", "text_only": true},
         {"title": "Jumps", "note": "One\nTwo", "text": "aabaabaafa", "pattern": "aabaaf",
          "step": 40, "last_step": 45, "pace": "jumps", "why": true},
         {"pattern": "abab", "book": "clrs", "mode": "tables", "last_step": 1})"));
  EXPECT_THAT(steps_in(data), ElementsAre(-1, 40, 42, 43, 45, 0, 1));
  EXPECT_EQ(data["problems"][1], json({{"title", "Jumps"}, {"note", "One\nTwo"}, {"first", 1}}));
  EXPECT_THAT(stage_of(data, 0), AllOf(HasSubstr(">Today<"), HasSubstr(">Why?<")));
  EXPECT_THAT(stage_of(data, 3), HasSubstr(">slide 2<"));
  EXPECT_THAT(stage_of(data, 5), HasSubstr(">π<"));
}

TEST_F(Decks, FollowWhyOnlyWhereAProblemLeavesItOpen) {
  const std::string jump =
      R"({"text": "aabaabaafa", "pattern": "aabaaf", "step": 43, "last_step": 43)";
  const json data = data_of(export_problems(jump + "}, " + jump + R"(, "why": false})", "--why"));
  EXPECT_THAT(stage_of(data, 0), HasSubstr(">slide 2<"));
  EXPECT_THAT(stage_of(data, 1), Not(HasSubstr(">slide 2<")));
}

TEST_F(Decks, AskAQuestionWithChoicesAndThenAnswerIt) {
  const json data = data_of(export_problems(
      R"({"text": "aabaabaafa", "pattern": "aabaaf", "task": "choose", "ask": "mismatch"},
         {"pattern": "abaabc", "book": "wangdao", "task": "choose", "ask": "table", "note": "Mine?"})"));
  ASSERT_EQ(data["frames"].size(), 4U);
  EXPECT_THAT(data["frames"][0]["what"].get<std::string>(), HasSubstr("After the first mismatch"));
  EXPECT_THAT(stage_of(data, 0),
              AllOf(HasSubstr(">i = 5, j = 2<"), HasSubstr(">D<"), Not(HasSubstr("✓"))));
  EXPECT_THAT(data["frames"][1]["what"].get<std::string>(), HasSubstr("The answer is"));
  EXPECT_THAT(stage_of(data, 1), HasSubstr("✓"));
  EXPECT_THAT(stage_of(data, 2), AllOf(HasSubstr(">?<"), HasSubstr(">0 1 1 2 2 3<")));
  EXPECT_EQ(data["problems"][1]["note"], "Mine?");
  EXPECT_EQ(data["frames"][2]["what"], "");
}

TEST_F(Decks, AskWhatFollowsAPracticeProblemsStep) {
  const json data = data_of(export_problems(
      R"({"text": "aabaabaafa", "pattern": "aabaaf", "mode": "practice", "step": 42, "last_step": 43},
         {"pattern": "aabaaf", "mode": "practice", "step": 1, "last_step": 8})"));
  EXPECT_EQ(data["frames"][0]["what"], "There is a mismatch at p[5], and j = 5. Where does j go?");
  EXPECT_THAT(stage_of(data, 0), AllOf(HasSubstr(">j = 5<"), Not(HasSubstr(">j = 2<"))));
  EXPECT_THAT(data["frames"][1]["what"].get<std::string>(),
              HasSubstr("j jumps from 5 to next[4] = 2"));
  EXPECT_THAT(stage_of(data, 1), HasSubstr(">j = 2<"));
  EXPECT_EQ(data["problems"][1]["first"], 2);
  EXPECT_GT(data["frames"].size(), 4U);
}

TEST_F(Decks, AreMadeOfLessonsInFormatOne) {
  const std::string lesson = SOURCE_DIR "/core/tests/fixtures/lesson-format-1.json";
  const json data = data_of(kmpviz({"export", lesson, "--lang", "zh", "-o", "a.html"}));
  std::vector<int> steps = steps_in(data);
  steps.resize(8);
  EXPECT_THAT(steps, ElementsAre(4, 5, 6, 7, 8, 9, 0, 1));
  EXPECT_EQ(data["problems"][0]["note"], "注意 j。");
  EXPECT_THAT(stage_of(data, 0), HasSubstr("第 1 趟"));
  EXPECT_THAT(read_file("a.html"), HasSubstr("<title>第五周</title>"));
}

TEST_F(Decks, KeepTitlesAndNotesAsText) {
  const json data = data_of(
      export_problems(R"({"title": "</script><b>", "note": "@data@\u001b", "text_only": true})"));
  EXPECT_EQ(data["problems"][0]["title"], "</script><b>");
  EXPECT_THAT(stage_of(data, 0), HasSubstr("&lt;/script&gt;&lt;b&gt;"));
  EXPECT_THAT(read_file("a.html"),
              AllOf(HasSubstr("<title>&lt;/title&gt;</title>"), Not(HasSubstr("<b>"))));
}

TEST_F(Decks, ThatCannotBeMadeAreRefusedWithTheCause) {
  const std::string small = R"({"pattern": "a"})";
  expect_refusal(export_problems(small, "--pace jumps"), 2, "--pace cannot be used with a lesson");
  expect_refusal(export_problems(small, "--bare"), 2, "--bare");
  expect_refusal(shell("$K export a.json -o a.png"), 2, ".html");
  expect_refusal(shell("$K export --text a b --pattern a -o a.html"), 2, "b is not an option");
  expect_refusal(shell("$K export absent.json -o a.html"), 1, "absent.json");
  expect_refusal(export_problems(""), 1, "no pages");
  expect_refusal(export_problems(R"({"pattern": "", "mode": "practice"})"), 1, "page 1: ");
  expect_refusal(
      export_problems(small + R"(, {"pattern": "b", "text": ")" + repeated("a", 600) + "\"}"), 1,
      "page 2: This page has more than the limit");
  EXPECT_EQ(shell("ls").out, "a.json\n");
}

TEST_F(CommandTest, ExportsALessonUnderAnotherBooksNames) {
  write_file("l.json", R"({"format": 2, "problems": [
      {"text": "aabaabaafa", "pattern": "aabaaf", "step": 43, "last_step": 43}]})");
  ASSERT_EQ(kmpviz({"export", "l.json", "--book", "clrs", "-o", "l.html"}).status, 0);
  EXPECT_THAT(read_file("l.html"), HasSubstr("q jumps from 6 to π[5] + 1 = 3"));
}

TEST_F(CommandTest, ADeckKeepsANotesSpacesAndShowsAPictureWithoutScripts) {
  write_file(
      "l.json",
      R"({"format": 2, "problems": [{"text": "ab", "pattern": "b", "note": "if x:\n  10\u00a0km"}]})");
  ASSERT_EQ(kmpviz({"export", "l.json", "--theme", "dark", "-o", "l.html"}).status, 0);
  const std::string page = read_file("l.html");
  EXPECT_THAT(page, HasSubstr("if x:\\n  10\u00A0km"));
  EXPECT_THAT(page.substr(0, page.find("<script")), HasSubstr(">b</text>"));
}

}  // namespace
}  // namespace kmpviz
