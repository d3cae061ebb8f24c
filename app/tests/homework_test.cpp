#include "app/tests/command_test.hpp"
#include "core/homework/rows.hpp"

namespace kmpviz {
namespace {

class Homework : public CommandTest {
 protected:
  // The rows of the key, without its header.
  static std::vector<homework::Row> set_for(const std::string& roster, Arguments more = {}) {
    write_file("roster.csv", roster);
    more.insert(more.begin(), {"worksheet", "--roster", "roster.csv", "--seed", "5", "-o", "week"});
    const Outcome outcome = kmpviz(more);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    std::vector<homework::Row> rows = homework::read_rows(read_file("week/key.csv"));
    rows.erase(rows.begin());
    return rows;
  }
  static json marks_for(const std::string& answers) {
    write_file("answers.csv", answers);
    return report({"mark", "--key", "week/key.csv", "answers.csv"});
  }

  static constexpr int kText = 6;
  static constexpr int kPattern = 7;
  static constexpr int kAnswer = 8;
};

TEST_F(Homework, GivesNoTwoOfAClassTheSameInputAndANameItsOwnSheet) {
  std::string roster = "Name,Group\r\n";
  for (int number = 0; number < 150; number++)
    roster += "student " + std::to_string(number) + ",A\r\n";
  std::set<std::string> inputs;
  for (const homework::Row& row : set_for(roster, {"--count", "2"}))
    inputs.insert(row.at(1) + row.at(kText) + " " + row.at(kPattern));
  EXPECT_EQ(inputs.size(), 300U);
  const std::string in_class = read_file("week/student 77.html");
  set_for("student 77\n", {"--count", "2"});
  EXPECT_EQ(read_file("week/student 77.html"), in_class);
  EXPECT_THAT(in_class, testing::AllOf(HasSubstr("student 77"), Not(HasSubstr("The answer is"))));
}

TEST_F(Homework, KeepsNamesAsText) {
  const auto key = set_for("姓名\n../up\n<b>x</b>\n=1+1\nCON\nkey\n\"Li, \"\"Ming\"\"\"\n张三\n",
                           {"--count", "1", "--answers"});
  std::vector<std::string> files;
  files.reserve(key.size());
  for (const homework::Row& row : key) files.push_back(row.cells.back());
  EXPECT_THAT(files, testing::ElementsAre("___up.html", "_b_x__b_.html", "=1+1.html", "_CON.html",
                                          "key-2.html", "Li, _Ming_.html", "张三.html"));
  EXPECT_THAT(read_file("week/_b_x__b_.html"), HasSubstr("&lt;b&gt;x"));
  EXPECT_THAT(read_file("week/key.csv"),
              testing::AllOf(testing::StartsWith("\xEF\xBB\xBF"), HasSubstr("\n'=1+1,")));
  EXPECT_THAT(read_file("week/key.html"), HasSubstr("The answer is"));
  EXPECT_EQ(marks_for("=1+1," + key[2].at(kAnswer))["students"][0]["right"], 1);
}

TEST_F(Homework, MarksAFormsFileAndListsTheNamesToLookInto) {
  const auto key = set_for("Ann\nBo\nCy\nDi\n", {"--count", "2", "--book", "408"});
  const json marks = marks_for("Week 5\nTime;Your name;Q2;Q1;Comment\n9:00;Bo;1;1\n9:01;ann ;" +
                               key[1].at(kAnswer) + ";" + key[0].at(kAnswer) +
                               ";fine, thanks\n9:02;Eve;1;1\n9:03;Bo;\"what?;" +
                               key[2].at(kAnswer) + "\n9:04;Cy\n");
  EXPECT_EQ(marks["students"][0],
            json::parse(R"({"student": "Ann", "right": 2, "of": 2, "answers": [
      {"correct": true, "diagnosis": null, "unreadable": false}, {"correct": true, "diagnosis": null, "unreadable": false}]})"));
  EXPECT_EQ(marks["students"][1]["right"], 1);
  EXPECT_EQ(marks["students"][1]["answers"][1]["unreadable"], true);
  EXPECT_EQ(marks["students"][2]["right"], 0);
  EXPECT_EQ(json({marks["unknown"], marks["repeated"], marks["missing"]}),
            json::parse(R"([["Eve"], ["Bo"], ["Di"]])"));
  EXPECT_EQ(kmpviz({"mark", "--key", "week/key.csv", "answers.csv", "--format", "csv"}).out,
            "student,right,of,q1,q2\nAnn,2,2,1,1\nBo,1,2,1,0\nCy,0,2,0,0\n");
}

TEST_F(Homework, CountsTheCommonestMistakes) {
  const auto from_one = set_for("Ann\nBo\n", {"--count", "1", "--book", "wangdao"});
  set_for("Ann\nBo\n", {"--count", "1", "--book", "408"});
  const json marks =
      marks_for("Ann," + from_one[0].at(kAnswer) + "\nBo," + from_one[1].at(kAnswer));
  EXPECT_EQ(marks["mistakes"],
            json::parse(
                R"([{"diagnosis": "other_convention", "convention": "next_from_1", "count": 2}])"));
  EXPECT_THAT(kmpviz({"mark", "--key", "week/key.csv", "answers.csv"}).out,
              HasSubstr("2 × Your answer would be right"));
}

TEST_F(Homework, TakesItsOwnKeyAsRightForEveryAlgorithm) {
  for (const char* algorithm :
       {"bf", "nextval", "automaton", "z", "bm", "horspool", "rabin-karp"}) {
    std::string answers = "Ann";
    for (const homework::Row& row : set_for("Ann\n", {"--algorithm", algorithm}))
      answers += "," + row.at(kAnswer);
    EXPECT_EQ(marks_for(answers)["students"][0]["right"], 6) << algorithm;
  }
  EXPECT_THAT(read_file("week/Ann.html"),
              testing::AllOf(HasSubstr("Rabin-Karp worksheet"), Not(HasSubstr("KMP"))));
}

TEST_F(Homework, RefusesWhatItWouldHaveToGuess) {
  write_file("twice.csv", "Ann\nBo\nann\n");
  expect_refusal(kmpviz({"worksheet", "--roster", "twice.csv", "-o", "week"}), 1, "lines 1 and 3");
  set_for("Ann\n", {"--count", "1"});
  write_file("answers.csv", "Ann,2024001,0 1 0\n");
  expect_refusal(kmpviz({"mark", "--key", "week/key.csv", "answers.csv"}), 1, "Line 1 has 2 cells");
  expect_refusal(kmpviz({"mark", "--key", "answers.csv", "answers.csv"}), 1,
                 "no column \"student\"");
}

TEST_F(Homework, CheckTakesTheCountOfTheBooksOwnLoop) {
  Arguments call{
      "check",           "--book",    "clrs", "--algorithm", "bf",          "--all",    "--text",
      "000010001010001", "--pattern", "0001", "--question",  "comparisons", "--answer", "31"};
  EXPECT_EQ(report(call)["correct"], true);
  call[2] = "wangdao";
  EXPECT_EQ(report(call)["correct"], false);
}

}  // namespace
}  // namespace kmpviz
