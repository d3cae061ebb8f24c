// `kmpviz judge` with real processes. Its reasoning is tested in core.
#include <csignal>

#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

class JudgeCommand : public CommandTest {
 protected:
  static Outcome judge_script(const std::string& script, Arguments options = {}) {
    options.insert(options.begin(), "judge");
    options.insert(options.end(), {"--", "bash", "-c", script});
    return kmpviz(options);
  }

  static json verdict_on(const std::string& script, Arguments options = {"--cases", "2"}) {
    options.insert(options.end(), {"--format", "json"});
    const Outcome outcome = judge_script(script, options);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "");
    return json::parse(outcome.out);
  }

  // Of the processes whose numbers the scripts wrote down.
  static bool all_have_ended() {
    std::istringstream numbers(contents_of("pids"));
    int count = 0;
    for (int id = 0; numbers >> id; count++) {
      if (kill(id, 0) == 0) return false;
    }
    return count > 0;
  }

  // The shell is too slow for the long input, so it gives up on that one.
  const std::string find_ =
      R"([ ${#s} -gt 999 ] && exit; before=${s%%$p*}; [ "$before" = "$s" ] && echo -1 || echo ${#before})";
  const std::string right_ = "read s; read p; " + find_;
  // A child, and a daemon with a child of its own. All hold the pipes open.
  const std::string litter_ = R"(rm -f ready; sleep 60 & echo $! $$ >> pids
(setsid bash -c 'sleep 60 & echo $! $$ >> pids; : > ready; wait' &)
until [ -e ready ]; do sleep 0.01; done
)";
};

TEST_F(JudgeCommand, DoesNotBlameAProgramForWhatNodeLeavesOut) {
  const std::string script =
      R"(read p; [ ${#p} -gt 999 ] && echo '[ 0, 1, ... 99900 more items ]' || echo 0)";
  EXPECT_THAT(judge_script(script, {"--question", "table", "--cases", "1"}).out,
              HasSubstr("Node printed only the first 100"));
}

TEST_F(JudgeCommand, PassesAListingAndTakesABugInItToTheDecidingStep) {
  const Outcome built =
      shell(R"($K listing --book acwing --listing c > kmp.c && cc kmp.c -o right &&
sed 's/while (j > 0/if (j > 0/' kmp.c > bug.c && cc bug.c -o bug)");
  ASSERT_EQ(built.status, 0) << built.err;
  EXPECT_EQ(kmpviz({"judge", "--", "./right"}).out,
            "Right on 100 cases. Positions count from 1, and 0 means no match.\n"
            "Your program is also right, and fast enough, on one input of 500,000 letters.\n");
  json found = json::parse(kmpviz({"judge", "--format", "json", "--", "./bug"}).out);
  EXPECT_GT(found["cases"], 1);
  found.erase("cases");
  EXPECT_EQ(found,
            json::parse(R"({"correct": false, "convention": "from_1", "failure": "wrong_answer",
    "text": "aabaa", "pattern": "aaa", "expected": [0], "got": [3], "diagnosis": "single_fallback",
    "long_input": null})"));

  const Outcome replayed = shell(R"sh(ln -s "$K" "it's \$here"
"./it's \$here" judge --book acwing -- ./bug | tail -1 | tee line >&2; . ./line)sh");
  EXPECT_EQ(replayed.status, 0) << replayed.err;
  EXPECT_THAT(
      replayed.err,
      HasSubstr(
          " --text aabaa --pattern aaa --algorithm minus-one --base 1 --book acwing --step "));
}

TEST_F(JudgeCommand, ReadsOtherLayoutsAndBracketsAndLeavesTheProgramItsArguments) {
  const json verdict = verdict_on("read m p; read n s; echo \"[$(" + find_ + ")]\"",
                                  {"--cases", "20", "--input", "{m} {pattern}\\n{n} {text}\\n"});
  EXPECT_EQ(verdict["correct"], true);
  EXPECT_EQ(verdict["cases"], 20);
  EXPECT_EQ(verdict["convention"], "from_0");
  const Outcome outcome =
      kmpviz({"judge", "--", "printf", "<%s>", "--lang", "zh", "--x=", "", "$HOME;", "--", "-h"});
  EXPECT_THAT(outcome.out, HasSubstr("printed  <--lang><zh><--x=><><$HOME;><--><-h>\n"));
}

TEST_F(JudgeCommand, TakesPromptsInGbkColoursAndWordsForNoMatch) {
  const std::string script = R"sh(printf '\xd6\xf7\xb4\xae\xa3\xba'; read s; read p
before=${s%%$p*}; [ "$before" = "$s" ] && echo not there || printf '\033[32mat %s\033[0m' ${#before})sh";
  EXPECT_EQ(verdict_on(script, {"--cases", "12", "--timeout", "2"})["correct"], true);
}

TEST_F(JudgeCommand, GivesAVerdictOnAProgramThatMisbehaves) {
  const Arguments impatient{"--base", "0", "--timeout", "0.2"};
  EXPECT_EQ(verdict_on("kill -SEGV $$")["failure"], "crash");
  EXPECT_EQ(verdict_on("kill -KILL 0")["failure"], "crash");
  EXPECT_EQ(verdict_on("exec <&- >&- 2>&-")["failure"], "wrong_answer");
  EXPECT_EQ(verdict_on("exec <&- >&- 2>&-; sleep 60", impatient)["failure"], "timeout");
  EXPECT_EQ(verdict_on("yes >&2", impatient)["failure"], "timeout");
  EXPECT_EQ(verdict_on("yes", {"--base", "0"})["failure"], "too_much_output");
  EXPECT_EQ(verdict_on("seq 50000 >&2; " + right_)["correct"], true);
  const std::string said = judge_script("echo 0; echo no such index >&2; exit 3").out;
  EXPECT_THAT(said, HasSubstr("stderr   no such index\nYour program ended with exit status 3"));
}

TEST_F(JudgeCommand, OnlyRemarksOnALongInputEvenIfItIsNeverRead) {
  const Outcome outcome = judge_script("echo 0", {"--cases", "1"});
  EXPECT_THAT(outcome.out, testing::StartsWith("Right on 1 case."));
  EXPECT_THAT(outcome.out, HasSubstr("answer is wrong on one input of 500,000 letters"));
  EXPECT_EQ(verdict_on("echo 0", {"--cases", "1"})["long_input"], "wrong");
}

TEST_F(JudgeCommand, LeavesNoProcessBehind) {
  EXPECT_EQ(verdict_on(litter_ + right_)["correct"], true);
  EXPECT_TRUE(all_have_ended());
  EXPECT_EQ(
      verdict_on(litter_ + "trap '' TERM; wait", {"--base", "0", "--timeout", "0.3"})["failure"],
      "timeout");
  EXPECT_TRUE(all_have_ended());
}

TEST_F(JudgeCommand, LeavesNoProcessBehindWhenItIsInterruptedOrKilled) {
  for (const int signal : {SIGINT, SIGKILL}) {
    std::filesystem::remove("ready");
    Process judging({PROGRAM, "judge", "--timeout", "60", "--", "bash", "-c", litter_ + "wait"});
    ASSERT_TRUE(eventually([] { return std::filesystem::exists("ready"); }));
    kill(judging.id(), signal);
    EXPECT_EQ(judging.wait(), signal == SIGINT ? 1 : 128 + SIGKILL);
    EXPECT_TRUE(signal == SIGINT ? all_have_ended() : eventually(all_have_ended));
  }
}

TEST_F(JudgeCommand, RefusesWhatCannotBeStartedOrUnderstood) {
  std::ofstream("kmp.py") << "print(0)\n";
  expect_refusal(kmpviz({"judge", "--", "./absent"}), 1, "Cannot start \"./absent\": No such file");
  expect_refusal(kmpviz({"judge", "--", "./kmp.py"}), 1, "Permission denied");
  expect_refusal(kmpviz({"judge", "--", "kmp.py"}), 1, "write ./kmp.py");
  expect_refusal(kmpviz({"judge"}), 2, "after --");
  expect_refusal(kmpviz({"judge", "./kmp.py"}), 2, "after --");
  expect_refusal(kmpviz({"table", "--pattern", "judge", "--", "true"}), 2, "true is not an option");
  for (const char* seconds : {"0", "-1", "nan", "1s", ""})
    expect_refusal(judge_script("true", {"--timeout", seconds}), 2, "--timeout must be");
  expect_refusal(judge_script("true", {"--cases", "0"}), 2, "--cases must be");
  expect_refusal(judge_script("true", {"--input", "{text}"}), 2, "--input: {pattern} is missing");
  expect_refusal(judge_script("true", {"--algorithm", "bf", "--question", "table"}), 2,
                 "no answer");
}

}  // namespace
}  // namespace kmpviz
