// Paces, and bare figures.
#include "app/tests/command_test.hpp"
#include "core/modes/mode.hpp"
#include "core/screen/bare_figure.hpp"

namespace kmpviz {
namespace {

using testing::AllOf;

class Figures : public CommandTest {
 protected:
  static Outcome classic(const std::string& options) {
    return shell("$K export --text aabaabaafa --pattern aabaaf " + options);
  }
  static std::string svg(const std::string& options) {
    const Outcome outcome = classic(options + " -o a.svg");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return read_file("a.svg");
  }
};

TEST_F(Figures, ARangeHoldsOnlyThePacesStopsUnderTheirOwnNumbers) {
  ASSERT_EQ(classic("--steps 38-46 --pace jumps -o j.svg").status, 0);
  EXPECT_EQ(shell("ls j*").out, "j-042.svg\nj-043.svg\n");
  ASSERT_EQ(classic("--steps 41-44 --pace comparisons -o c.svg").status, 0);
  EXPECT_EQ(shell("ls c*").out, "c-042.svg\nc-043.svg\nc-044.svg\n");
  ASSERT_EQ(classic("--pace jumps -o a.html").status, 0);
  EXPECT_THAT(read_file("a.html"), AllOf(HasSubstr("\"step\":43"), Not(HasSubstr("\"step\":44"))));
  EXPECT_EQ(svg("--step 41 --pace statements"), svg("--step 41"));
}

TEST_F(Figures, OfferNothingToClick) {
  for (const std::string book : {"plain", "wangdao"}) {
    EXPECT_THAT(svg("--mode tables --book " + book),
                AllOf(HasSubstr("longest borders"), Not(HasSubstr("Click")),
                      Not(HasSubstr(kEnglish("tables.other_books")))));
  }
}

TEST_F(Figures, BareOnesLeaveOutAllButThePicture) {
  const auto is_bare = AllOf(Not(HasSubstr(R"(<rect x="0" y="0")")), Not(HasSubstr("rx=\"11.5\"")),
                             Not(HasSubstr(">" + kEnglish("legend.unequal") + "<")),
                             Not(HasSubstr("while")), Not(HasSubstr("jumps from")));
  EXPECT_THAT(svg("--step 42"), HasSubstr(">" + kEnglish("legend.unequal") + "<"));
  EXPECT_THAT(svg("--step 42 --bare"), AllOf(is_bare, HasSubstr(">j = 5<")));
  EXPECT_THAT(svg("--mode linear --step 9 --bare"),
              AllOf(is_bare, HasSubstr(">f<"), Not(HasSubstr("O(n·m)"))));
  EXPECT_THAT(svg("--passes --bare"), AllOf(is_bare, HasSubstr(">pass 2<")));
}

TEST_F(Figures, BareOnesShowEightySymbolsWholeAndHaveNoMarginInAnyMode) {
  const std::string text = "<" + repeated("ab", kMostInBareRow / 2 - 1) + ">";
  write_file("text", text);
  std::vector<std::string> calls{"--pattern abc --passes", "--pattern abc --step 14"};
  for (const Mode mode : kModeNames.values()) {
    if (mode != Mode::Practice && mode != Mode::Code)
      calls.push_back("--pattern-file text --mode " + kModeNames[mode]);
  }
  for (const std::string& call : calls) {
    ASSERT_EQ(shell("$K export --text-file text --bare -o a.svg " + call).status, 0) << call;
    EXPECT_THAT(read_file("a.svg"), AllOf(HasSubstr(">&lt;<"), HasSubstr(">&gt;<"))) << call;
  }
  classic("--step 43 --why --bare -o a.svg");
  EXPECT_EQ(shell("rsvg-convert a.svg | convert - -trim -format '%[fx:page.width - w < 16] "
                  "%[fx:page.height - h < 20]' info:")
                .out,
            "1 1");
}

TEST_F(Figures, ABareSeriesHasOneSizeAndAClearGround) {
  const Display display;
  ASSERT_EQ(classic("--steps 42-43 --bare --size 400x400 -o a.png").status, 0);
  EXPECT_EQ(shell("identify -format '%wx%h\\n' a-*.png | uniq | wc -l").out, "1\n");
  EXPECT_EQ(shell("convert a-043.png -format '%[fx:max(w,h)] %[fx:p{0,0}.a]' info:").out, "400 0");
  EXPECT_THAT(shell("convert a-043.png -unique-colors -depth 8 txt:").out, HasSubstr("#FFECB8FF"));
}

TEST_F(Figures, ThatMakeNoSenseAreRefusedByName) {
  expect_refusal(classic("--bare -o a.html"), 2, "--bare");
  expect_refusal(classic("--bare --listing c -o a.svg"), 2, "--bare or --listing");
  expect_refusal(classic("--pace jumps --mode tables -o a.html"), 2, "--mode tables");
  expect_refusal(classic("--pace jumps --steps 44-45 -o a.html"), 1, "a pace with more stops");
  EXPECT_EQ(shell("ls").out, "");
}

}  // namespace
}  // namespace kmpviz
