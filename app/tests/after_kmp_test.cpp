// The uses of the table and the search for many patterns, in pictures and on the command line.

#include "app/render/fonts.hpp"
#include "app/tests/command_test.hpp"
#include "app/tests/layout_faults.hpp"
#include "core/modes/mode.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {
namespace {

// A desktop, a projector and a phone, each with every step in turn or some of a long run.
void expect_tidy(const Problem& problem, Mode mode) {
  static const Fonts fonts;
  const auto replay = make_replay(problem, mode);
  const std::array screens{
      Screen({1280, 720},
             {.controls = true, .side = replay->has_side(), .side_width = replay->side_width({})}),
      Screen({1280, 720}, {.side = false}),
      Screen({390, 800}, {.controls = true, .side = false}, 1.0)};
  for (int step = 0; step <= replay->last_step(); step += 1 + replay->last_step() / 60) {
    for (const Screen& screen : screens) {
      Pen pen(fonts, step % 2 == 0 ? kEnglish : kChinese);
      pen.least_size = screen.is_narrow ? text_size::kSmall : 0;
      draw_replay(pen, screen, *replay, {.step = step});
      ASSERT_EQ(layout_fault(pen.scene, screen.whole), "")
          << kModeNames[mode] << " " << problem.pattern.source().substr(0, 30) << " step " << step
          << " at " << screen.stage.width;
    }
  }
}

TEST(UsesScenes, AreTidyForShortAndLongStrings) {
  for (const Mode mode : kModeNames.values()) {
    if (!info_of(mode).is_use) continue;
    for (const std::string& string :
         {std::string(), std::string("a"), std::string("abc"), std::string("aaaa"),
          std::string("abcabcab"), std::string("上海上"), repeated("aab", 200) + "a"})
      expect_tidy({Text(string), Text(string)}, mode);
    expect_tidy({Text("abcde"), Text("deabc"), {.base = 1}}, mode);
    expect_tidy({Text("ab"), Text("abab")}, mode);
  }
}

TEST(TrieScenes, AreTidyForFewPatternsAndFollowTheStateAmongMany) {
  std::string many;
  for (const std::string& string : binary_strings(6)) many += string + "c\n";
  for (const std::string& patterns :
       {std::string("he\nshe\nhis\nhers"), std::string("aabaaf"), std::string(),
        std::string("上海\n海上"), std::string("cat\ncar\ncart\nart\nat\ntar\nstar\ntart\nrat\na"),
        std::string("a\nb\nc\nd\ne\nf\ng\nh\nij\nkl"), repeated("a", 40), many})
    expect_tidy({Text("ushersaabaabaaf上海上startcart"), Text(patterns), {"aho-corasick"}},
                Mode::Steps);
}

TEST_F(CommandTest, PrintsAUseOfTheTable) {
  const json period = report({"use", "period", "--pattern", "abcabcab"});
  EXPECT_EQ(std::tuple(period["period"], period["repeats"], period["missing"]),
            std::tuple(json(3), json(1), json("c")));
  EXPECT_EQ(report({"use", "rotation", "--text", "ab", "--pattern", "aa"})["rotation"], nullptr);
  EXPECT_THAT(kmpviz({"use", "palindrome", "--pattern", "abcd"}).out, HasSubstr("dcbabcd"));
  expect_refusal(kmpviz({"use", "joined", "--pattern", "a"}), 2, "--text");
  EXPECT_EQ(report({"check", "--question", "period", "--pattern", "abcabcab", "--answer",
                    "5"})["diagnosis"],
            "border_for_period");
}

TEST_F(CommandTest, SearchesForPatternsFromOptionsOrFromAFile) {
  write_file("words", "he\r\nshe\r\n\r\nhe\r\n");
  const json found = report({"search", "--algorithm", "aho-corasick", "--text", "ushe",
                             "--pattern-file", "words", "--base", "1"});
  EXPECT_EQ(
      found["found"].dump(),
      R"([{"pattern":1,"position":2},{"pattern":0,"position":3},{"pattern":2,"position":3}])");
  EXPECT_EQ(found["counts"], json({1, 1, 1}));
  EXPECT_EQ(
      report({"table", "--algorithm", "aho-corasick", "--pattern", "ab", "--pattern", "b"})["fail"],
      json({0, 0, 3, 0}));
  EXPECT_THAT(kmpviz({"search", "--text", "ushe", "--pattern-file", "words"}).err,
              HasSubstr("--algorithm aho-corasick"));
  expect_refusal(kmpviz({"search", "--text", "a", "--pattern", "a", "--pattern", "b"}), 2,
                 "aho-corasick");
  expect_refusal(shell("$K export --algorithm aho-corasick --pattern a --mode tables -o a.svg"), 2,
                 "one pattern");
  expect_refusal(shell("$K worksheet --algorithm aho-corasick -o a.html"), 1, "one pattern");
  write_file("padded", "he \nshe\n");
  EXPECT_THAT(shell("$K search --algorithm aho-corasick --text he --pattern-file padded").err,
              HasSubstr("white space"));
  EXPECT_EQ(shell("$K search --algorithm aho-corasick --text he --pattern-file words").err, "");
  write_file("blank", "\n\n");
  expect_refusal(shell("$K trace --algorithm aho-corasick --text a --pattern-file blank"), 1,
                 "no pattern");
  write_file("a.py", "def strStr(s, p):\n    return s.find(p)\n");
  expect_refusal(
      shell("$K trace --algorithm aho-corasick --text a --pattern-file words --code a.py"), 1,
      "one pattern");
}

TEST_F(CommandTest, TellsOfManyPatternsInWholeWordsAndStates) {
  const std::string patterns = " --algorithm aho-corasick --pattern 'to be' --pattern be";
  EXPECT_THAT(shell("$K trace --read words --text 'to be'" + patterns).out,
              HasSubstr("Some pattern starts with \"to be\"."));
  EXPECT_THAT(shell("$K check --read words --answer '0 3 0'" + patterns).out,
              HasSubstr("left out the root"));
  EXPECT_THAT(shell("$K listing --algorithm aho-corasick --listing python").out,
              HasSubstr("a line of patterns"));
}

TEST_F(CommandTest, AsksForThePeriodInABookWithoutKmpsTable) {
  EXPECT_EQ(report({"check", "--book", "sedgewick", "--question", "period", "--pattern", "abab",
                    "--answer", "2"})["correct"],
            true);
}

TEST_F(CommandTest, StartsAJoinedSearchWhereItIsTold) {
  EXPECT_EQ(
      report({"use", "joined", "--pattern", "aa", "--text", "aaab", "--from", "1"})["matches"],
      json::array({1}));
  expect_refusal(shell("$K use joined --pattern aa --text aaab --from 9"), 1, "9");
}

}  // namespace
}  // namespace kmpviz
