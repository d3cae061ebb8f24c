// Each format is opened with a tool that is not ours.
#include <unistd.h>

#include "app/tests/command_test.hpp"

namespace kmpviz {
namespace {

class Exports : public CommandTest {
 protected:
  static Outcome classic(const std::string& options) {
    return shell("$K export --text aabaabaafa --pattern aabaaf " + options);
  }

  static Outcome hostile(const std::string& options) {
    write_file("pattern", std::string("</script><script>]]>&\"'@data@\0😀<!--\uFFFF", 41));
    return shell("$K export --text-file pattern --pattern-file pattern " + options);
  }

  static std::string chromium(const std::string& options) {
    return shell(std::string("chromium --headless --disable-gpu --disable-quic --no-first-run "
                             "--disable-background-networking "
                             "--disable-component-update --disable-sync --user-data-dir=profile ") +
                 (geteuid() == 0 ? "--no-sandbox " : "") + options)
        .out;
  }
};

class Pages : public Exports {
 protected:
  void SetUp() override {
    if (shell("command -v chromium").status != 0) GTEST_SKIP() << "no chromium on PATH";
  }
};

TEST_F(Exports, SvgHasRealTextAndNeedsNoDisplay) {
  ASSERT_EQ(classic("--step 43 --lang zh --theme dark -o a.svg").status, 0);
  EXPECT_THAT(read_file("a.svg"), testing::AllOf(HasSubstr(">j = 2</text>"), HasSubstr("后缀 aa")));
  EXPECT_EQ(
      shell("rsvg-convert a.svg | convert - -format '%wx%h %[hex:p{2,2}]' info:").out.substr(0, 15),
      "1280x720 12161D");
  for (const std::string options :
       {"--mode tables", "--mode compare --step 5", "--passes", "--step 9"}) {
    ASSERT_EQ(hostile(options + " -o b.svg").status, 0) << options;
    EXPECT_EQ(shell("rsvg-convert b.svg > b.png").status, 0) << options;
  }
}

TEST_F(Exports, LeaveOutWhatTheyAreToldTo) {
  classic("--step 43 --no-listing --no-narration -o a.svg");
  EXPECT_THAT(read_file("a.svg"), testing::AllOf(HasSubstr("slide 3"), Not(HasSubstr("while")),
                                                 Not(HasSubstr("jumps from"))));
  classic("--steps 41-45 --key-steps -o key.svg");
  EXPECT_EQ(shell("ls key*").out, "key-042.svg\nkey-043.svg\nkey-044.svg\n");
}

TEST_F(Exports, PngIsThePictureThatSvgIs) {
  expect_refusal(classic("-o a.png"), 1, "SVG");
  const Display display;
  ASSERT_EQ(classic("--steps 42-43 --size 960x540 -o a.png").status, 0);
  EXPECT_EQ(shell("identify -format '%f %wx%h ' a-*").out, "a-042.png 960x540 a-043.png 960x540 ");
  classic("--step 43 --size 960x540 -o a.svg");
  const auto distance = [](const std::string& png) {
    return std::stod(shell("rsvg-convert a.svg | convert - " + png +
                           " -resize 20% -metric RMSE -compare -format '%[distortion]' info:")
                         .out);
  };
  EXPECT_LT(2 * distance("a-043.png"), distance("a-042.png"));
}

TEST_F(Exports, PngOfAPictureTooFullForOneDrawList) {
  const Display display;
  const std::string call = "$K export --text " + repeated("a", 90) + " --pattern " +
                           repeated("a", 30) + "b --algorithm bf --passes --size 1600x1000 -o ";
  ASSERT_EQ(shell(call + "a.svg; MESA_GL_VERSION_OVERRIDE=2.1 " + call + "a.png").status, 0);
  EXPECT_LT(std::stod(shell("rsvg-convert a.svg | convert - a.png -resize 5% -metric RMSE -compare "
                            "-format '%[distortion]' info:")
                          .out),
            0.05);
}

TEST_F(Exports, GifIsSmallGlidesAndKeepsFlatColours) {
  const Display display;
  ASSERT_EQ(classic("--steps 42-43 -o jump.gif").status, 0);
  EXPECT_EQ(shell("identify jump.gif | wc -l").out, "8\n");
  EXPECT_EQ(shell("identify -format '%wx%h\n' jump.gif | grep -c 1280x720").out, "1\n");
  EXPECT_THAT(shell("convert jump.gif -coalesce -delete 0--2 -unique-colors -depth 8 txt:").out,
              testing::AllOf(HasSubstr("#FFECB8"), HasSubstr("#0A5DC2"), HasSubstr("#EEF1F6")));
  classic("--step 43 -o last.png");
  EXPECT_LT(std::stod(shell("convert jump.gif -coalesce -delete 0--2 -alpha off last.png -metric "
                            "RMSE -compare -format '%[distortion]' info:")
                          .out),
            0.01);
#ifndef KMPVIZ_SANITIZED
  ASSERT_EQ(classic("-o whole.gif").status, 0);
  EXPECT_LT(std::filesystem::file_size("whole.gif"), 2'000'000U);
#endif
}

TEST_F(Exports, ThatAreRefusedOrCancelledLeaveAllAsItWas) {
  write_file("a.html", "old");
  write_file("text", std::string(2000, 'a'));
  expect_refusal(shell("$K export --text-file text --pattern b -o a.html"), 1, "--steps 0-999");
  expect_refusal(classic("--step 57 -o a.html"), 1, "0 to 56");
  expect_refusal(classic("-o absent/a.html"), 1, "no folder \"absent\"");
  expect_refusal(shell("ulimit -f 8; $K export --text ab --pattern ab -o a.html"), 1,
                 "cannot be written");
  const Display display;
  expect_refusal(
      shell("$K export --text-file text --pattern b --steps 0-999 -o a.png & "
            "until ls -A | grep -q part || ! kill -0 $!; do sleep 0.05; done; kill $!; wait $!"),
      1, "cancelled");
  EXPECT_EQ(shell("cat a.html; ls -A | grep -c 'part\\|png'").out, "old0\n");
}

TEST_F(Pages, AreSmallAndPrintAStepAPage) {
  ASSERT_EQ(classic("-o a.html").status, 0);
  EXPECT_LT(std::filesystem::file_size("a.html"), 500'000U);
  EXPECT_THAT(read_file("a.html"), Not(HasSubstr("http")));
  chromium("--print-to-pdf=a.pdf a.html");
  EXPECT_THAT(shell("pdfinfo a.pdf").out, testing::ContainsRegex("Pages: +57\n"));
  EXPECT_THAT(shell("pdftotext -f 44 -l 44 a.pdf -").out, HasSubstr("jumps from 5"));
}

TEST_F(Pages, OfALessonPrintAStopAPageAndTurnFromProblemToProblem) {
  write_file("a.json", R"({"format": 2, "problems": [{"title": "Today", "text_only": true},
      {"title": "Jumps", "note": ")" +
                           repeated("Watch j. ", 60) + R"(", "text": "aabaabaafa",
       "pattern": "aabaaf", "step": 42, "last_step": 44},
      {"pattern": "abab", "mode": "practice"}]})");
  ASSERT_EQ(shell("$K export a.json -o a.html").status, 0);
  chromium("--print-to-pdf=a.pdf a.html");
  EXPECT_THAT(shell("pdfinfo a.pdf").out, testing::ContainsRegex("Pages: +6\n"));
  EXPECT_THAT(shell("pdftotext -f 3 -l 3 a.pdf -").out,
              testing::AllOf(HasSubstr("Jumps"), HasSubstr("Watch j."), HasSubstr("jumps from 5")));
  const Outcome outcome =
      execute({"python3", "-B", SOURCE_DIR "/app/tests/drive_page.py", "a.html"});
  EXPECT_THAT(outcome.out, HasSubstr("phone: False\ntwo on: 5 / 6\none back: 2 / 6\nlist: 5 / 6\n"))
      << outcome.err;
}

TEST_F(Pages, OfAWorksheetAreOneForTheQuestionsAndOneForTheKey) {
  ASSERT_EQ(shell("$K worksheet --seed 408 --answers -o a.html").status, 0);
  chromium("--print-to-pdf=a.pdf a.html");
  EXPECT_THAT(shell("pdfinfo a.pdf").out, testing::ContainsRegex("Pages: +2\n"));
  EXPECT_THAT(shell("pdftotext -f 2 a.pdf -").out, HasSubstr("Answers to worksheet 408"));
}

TEST_F(Pages, KeepTheUsersTextAsText) {
  ASSERT_EQ(hostile("--steps 0-3 -o a.html").status, 0);
  EXPECT_THAT(chromium("--dump-dom a.html"),
              HasSubstr("<div class=\"what\">Build next for \"&lt;/scrip…"));
}

// Chromium's own input events, sent through its debugging pipe.
TEST_F(Pages, ReplayByKeysButtonsSliderAndTouch) {
  ASSERT_EQ(classic("-o a.html").status, 0);
  const Outcome outcome =
      execute({"python3", "-B", SOURCE_DIR "/app/tests/drive_page.py", "a.html"});
  EXPECT_EQ(outcome.out,
            "Right Right: 2 / 56\nEnd PageUp: 55 / 56\nfirst: 0 / 56\nslider: 28 / 56\nswipe: 29 / "
            "56\nwider than the phone: False\ncells shrunk: False\nnarration in sight: True\n"
            "printed stage: xMaxYMid\n")
      << outcome.err;
}

TEST_F(CommandTest, ExportsTheWholeOfATextThatTheWindowShowsWhole) {
  for (const char* size : {"1280x720", "1920 x 1080", "1280×720"}) {
    ASSERT_EQ(kmpviz({"export", "--text", "ABC_ABCDAB_ABCDABCDABDZ", "--pattern", "ABCDABD",
                      "--algorithm", "bf", "--step", "1", "--size", size, "-o", "a.svg"})
                  .status,
              0);
    EXPECT_THAT(read_file("a.svg"), HasSubstr(">Z</text>")) << size;
  }
}

}  // namespace
}  // namespace kmpviz
