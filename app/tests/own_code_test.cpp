// The subcommands with --code, and the pictures of My code. The reasoning is tested in core.
#include "app/tests/command_test.hpp"
#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/modes/code/code_replay.hpp"
#include "core/modes/code/examples.hpp"

namespace kmpviz {
namespace {

class OwnCode : public CommandTest {
 protected:
  void SetUp() override {
    std::string program = programs_with_a_bug().front();
    write_file("wrong.cpp", program);
    // The comment is 回退 in GBK.
    write_file("right.cpp",
               program.replace(program.find("if (len"), 2, "/* \xBB\xD8\xCD\xCB */ while"));
    write_file("=broken.py", "def f(s, p):\n    return s +\n");
  }
};

TEST_F(OwnCode, JudgeGivesTheKeysOfAVerdict) {
  json wrong = report({"judge", "--code", "wrong.cpp"});
  EXPECT_THAT(wrong["say"].get<std::string>(), HasSubstr("stores lps[3] = 1"));
  for (const char* key : {"say", "cases"}) wrong.erase(key);
  EXPECT_EQ(
      wrong,
      json::parse(
          R"({"file": "wrong.cpp", "correct": false, "convention": "from_0", "long_input": null, "entry": "strStr",
    "linear": null, "failure": "wrong_answer", "text": "aaabaabb", "pattern": "aaabb", "expected": [-1], "got": [3],
    "diagnosis": "single_fallback", "line": 7})"));
  const json right = report({"judge", "--code", "right.cpp"});
  EXPECT_EQ(right["correct"], true);
  EXPECT_EQ(right["cases"], 5000);
  EXPECT_EQ(right["linear"], true);
  EXPECT_EQ(right["line"], nullptr);
}

TEST_F(OwnCode, AProgramThatCannotBeRunGetsItsLineAndNoVerdict) {
  expect_refusal(kmpviz({"judge", "--code", "=broken.py", "--format", "json"}), 1,
                 "syntax error at line 2");
  expect_refusal(kmpviz({"export", "--code", "=broken.py", "--pattern", "a", "-o", "a.svg"}), 1,
                 "syntax error");
  expect_refusal(kmpviz({"judge", "--code", "wrong.cpp", "--entry", "f"}), 1, "judge -- COMMAND");
  expect_refusal(kmpviz({"judge", "--code", "wrong.cpp", "--", "true"}), 2, "--code");
  expect_refusal(kmpviz({"judge", "--entry", "f", "--", "true"}), 2, "only for --code");
}

TEST_F(OwnCode, ManyFilesGetARowEach) {
  const Outcome outcome =
      kmpviz({"judge", "--code", "=broken.py", "--code", "absent.c", "--code", "wrong.cpp",
              "--code", "right.cpp", "--cases", "99", "--format", "csv"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(outcome.out.starts_with(
      "file,verdict,linear,line,diagnosis,text,pattern,say\n'=broken.py,not_judged,,2,"));
  for (const char* row :
       {"\nabsent.c,not_judged,,,", "\nwrong.cpp,wrong,,7,single_fallback,aaabaabb,aaabb,\"",
        "\nright.cpp,right,true,,,,,"})
    EXPECT_THAT(outcome.out, HasSubstr(row));
}

TEST_F(OwnCode, TraceGivesOriginsInTheChosenBase) {
  const Outcome outcome = kmpviz({"trace", "--code", "wrong.cpp", "--text", "b", "--pattern", "aa",
                                  "--base", "1", "--format", "jsonl"});
  EXPECT_THAT(
      outcome.out,
      HasSubstr(
          R"({"step":7,"line":9,"kind":"compare","phase":"table","equal":true,"i":2,"j":1,"say":)"));
  EXPECT_THAT(
      outcome.out,
      HasSubstr(
          R"("line":10,"kind":"write","name":"lps","index":1,"value":1,"say":"Line 10 stores lps[1] = 1.")"));
  EXPECT_THAT(outcome.out,
              HasSubstr(R"("kind":"end","say":"The program ends. Its answer is -1.")"));
}

TEST_F(OwnCode, ExportShowsTheProgramAsText) {
  ASSERT_EQ(kmpviz({"export", "--code", "wrong.cpp", "--text", "a<b", "--pattern", "<b", "--step",
                    "7", "-o", "a.svg"})
                .status,
            0);
  EXPECT_THAT(contents_of("a.svg"), HasSubstr("&lt;"));
  EXPECT_THAT(contents_of("a.svg"), HasSubstr("r = 1"));
}

TEST(OwnCodePictures, FitAtEveryStepOfEachExample) {
  int number = 0;
  for (const std::string& program : programs_with_a_bug()) {
    Problem problem{.options = {.code = program}};
    int blamed = 0;
    const auto replay = test_program(problem, blamed, Progress::unwatched());
    ASSERT_GT(blamed, 0);
    for (int step = 0; step <= std::min(replay->last_step(), blamed + 20); step++) {
      const bool is_phone = (step + number) % 3 != 0;
      const Screen screen(
          is_phone ? Size{390, 664} : Size{1280, 720},
          {.controls = true, .side_in_front = step % 2 == 0, .side_width = replay->side_width({})},
          1);
      Pen pen(real_fonts(), number % 2 == 0 ? kEnglish : kChinese);
      draw_replay(pen, screen, *replay, {step, step});
      ASSERT_EQ(layout_fault(pen.scene, screen.whole), "") << step << program;
      ASSERT_THAT(pen.scene.lost, testing::IsEmpty()) << step << program;
    }
    number++;
  }
}

}  // namespace
}  // namespace kmpviz
