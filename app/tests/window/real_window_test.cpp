#include "app/tests/window/real_window.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {
namespace {

TEST_F(RealWindow, TwentyQuickPressesAreTwentySteps) {
  start({});
  expect_title("aabaaf - 0 / 56");
  keys(repeated("Right ", 20));
  expect_title("aabaaf - 20 / 56");
  keys("Prior Left Next");
  expect_title("aabaaf - 19 / 56");
  keys("Down shift+Right Right");
  expect_title("aabaaf - 43 / 56");
  expect_copy("j jumps from 5 to next[4] = 2");
  keys("End Up plus plus plus plus space");
  expect_title("aabaaf - 56 / 56");
  // While presenting, a click anywhere goes on.
  keys("Home F5");
  expect_title("aabaaf - 0 / 56");
  click(200, 200);
  expect_title("aabaaf - 1 / 56");
}

TEST_F(RealWindow, TakesAPaceAndRemembersWhy) {
  start({"--text", "aabaabaafa", "--pattern", "aabaaf", "--step", "26", "--pace", "jumps"});
  keys("Right Right");
  expect_title("aabaaf - 43 / 56");
  expect_copy("no match is skipped");
  keys("w");
  ASSERT_TRUE(eventually(
      [] { return shell("grep -c '\"why\": false' config/kmpviz/settings.json").out == "1\n"; }));
  start({"--step", "43"});
  expect_copy("starts and ends with");
  start({"--why", "--step", "43"});
  expect_copy("no match is skipped");
}

TEST_F(RealWindow, PlaysOnWhereFramesAreQuick) {
  start({});
  execute({"xdotool", "windowsize", "--sync", window_, "320", "240"});
  keys(repeated("plus ", 5) + "space");
  expect_title("aabaaf - 56 / 56");
}

TEST_F(RealWindow, TakesTypingAndPastingWithoutDamage) {
  start({"--step", "9"});
  keys("ctrl+p");
  type("%s ##{}");
  keys("Left BackSpace Escape Right");
  expect_title("%s␣##} - 1 / 38");
  put_on_clipboard("😀😁👨‍👩‍👧e\u0301\r\n");
  keys("ctrl+t ctrl+v Return ctrl+p ctrl+v Home Delete End Left BackSpace Return Right");
  expect_title("😁é - 1 / 17");
  keys("ctrl+p ctrl+v Home Delete Return End");
  expect_copy("match at position 1");
}

TEST_F(RealWindow, TakesAVeryLongPaste) {
  start({"--pattern", "needle", "--algorithm", "next"});
  put_on_clipboard(repeated("ACGT", 50'000) + "needle\n");
  keys("ctrl+t ctrl+v Return");
  expect_title("needle - 0 / 600034");
  keys("n");
  expect_copy("A match at position 200000");
}

TEST_F(RealWindow, DrivesTablesAndCompare) {
  start({"--text", repeated("0", 20) + "1", "--pattern", "0001"});
  keys("ctrl+2 Right Right Right");
  expect_copy("put -1 in front: -1 0 1 2");
  keys("ctrl+3 End");
  expect_title("0001 - 73 / 73");
  expect_copy("Brute force 72, KMP (next) 38");
}

TEST_F(RealWindow, MarksAnswersInPractice) {
  start({"--text", "aabaabaafa", "--pattern", "aabaaf", "--mode", "practice"});
  keys("0 Return");
  expect_title("Practice - 1 / 56");
  keys("Return End 7 Return");
  expect_title("Practice - 2 / 56");
  keys("1 Return");
  expect_title("Practice - 4 / 56");
  keys("F2");
  expect_copy("Write next[1] = 1");
}

TEST_F(RealWindow, KeepsMissedQuestionsBetweenRuns) {
  start({"--text", "aabaabaafa", "--pattern", "aabaaf", "--mode", "practice"});
  keys("0 Return Return End 7 Return");
  ASSERT_TRUE(eventually([] {
    return shell("cat config/kmpviz/*.json").out.find("\"question\"") != std::string::npos;
  }));
  // On this later visit, the same question is a first try again.
  start({"--text", "aabaabaafa", "--pattern", "aabaaf", "--mode", "practice"});
  keys("0 Return Return End 1 Return");
  EXPECT_TRUE(eventually([] {
    return shell("cat config/kmpviz/*.json").out.find("\"question\"") == std::string::npos;
  }));
}

TEST_F(RealWindow, PresentsAWholeLessonWithTwoKeys) {
  start({SOURCE_DIR "/core/tests/fixtures/shipped-lesson-format-2.json"});
  keys("F5 Next");
  expect_title("aabaaf - 1 / 32");
  keys(repeated("Next ", 8));
  expect_title("aabaaf - 0 / 6");
  keys("Prior");
  expect_title("aabaaf - 31 / 32");
  keys(repeated("Next ", 90) + "Prior");
  expect_title("aaab - 19 / 30");
}

TEST_F(RealWindow, FitsASmallMonitorAndIsDrawnInPlace) {
  const Display small("1024x768");
  start({"--text", "abc", "--pattern", "bc"});
  EXPECT_THAT(execute({"xdotool", "getwindowgeometry", window_}).out, HasSubstr("1024x576"));
  const Screen screen({1024, 576}, {.controls = true});
  const std::string in_text_field = fmt::format(
      "import -window root png:- | convert - -depth 8 -format '%[hex:p{{300,{:.0f}}}]' info:",
      screen.needs.centre().y * screen.scale);
  EXPECT_TRUE(eventually([&] { return shell(in_text_field).out == "FFFFFF"; }));
  program_.reset();
}

TEST_F(RealWindow, ComesBackWithTheLastInput) {
  start({"--text", "abcabd", "--pattern", "abd", "--algorithm", "bf"});
  ASSERT_TRUE(eventually([] { return std::filesystem::exists("config/kmpviz/place.json"); }));
  start({});
  expect_title("abd - 0 / 18");
}

TEST_F(RealWindow, AsksForTheBookOnceAndRemembersIt) {
  const auto keeps = [](const std::string& part) {
    return eventually(
        [&] { return shell("cat config/kmpviz/*.json").out.find(part) != std::string::npos; });
  };
  start({});
  click(640, 284);
  expect_title("aabaaf - 0 / 41");
  ASSERT_TRUE(keeps(R"("book": "wangdao")"));
  start({"--text", "abc", "--pattern", "bc", "--book", "clrs"});
  keys("Down");
  expect_copy("q = 0");
  ASSERT_TRUE(keeps("clrs"));
  start({"--text", "abc", "--pattern", "ab", "--algorithm", "nextval"});
  keys("Down Right");
  expect_copy("S[1] = 'a' equals T[1]");
  ASSERT_TRUE(keeps("nextval"));
  start({});
  keys("Down Right Right Right");
  expect_copy("S[2] = 'b' equals T[2]");
  EXPECT_EQ(report({"search", "--text", "abc", "--pattern", "bc"}),
            report({"search", "--text", "abc", "--pattern", "bc", "--book", "plain"}));
}

TEST_F(RealWindow, FallsBackToOpenGl21AndOtherFonts) {
  setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
  setenv("KMPVIZ_FONTS", ".", 1);
  start({});
  keys("Right");
  expect_title("aabaaf - 1 / 56");
  EXPECT_THAT(read_file("errors"),
              HasSubstr("fonts-wqy-microhei fonts-jetbrains-mono fonts-dejavu-core"));
  EXPECT_THAT(shell("import -window root png:- | convert - -unique-colors -depth 8 txt:").out,
              HasSubstr("#0A5DC2"));
  expect_refusal(shell("MESA_GL_VERSION_OVERRIDE=1.4 $K"), 1, "OpenGL 2.1");
}

}  // namespace
}  // namespace kmpviz
