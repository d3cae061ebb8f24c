
#include "core/modes/compare/race_narration.hpp"
#include "core/modes/tables/report.hpp"
#include "core/picture/text_picture.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

const Words kNamed = kEnglish.in(notation_of(algorithm_named("next"), {}, Phase::Search));

TEST(Words, TakeNamesFromTheNotationAndLeaveBackquotesInValuesAlone) {
  const Words words = kEnglish.in({.text = "T", .pattern = "P", .row = "T"});
  EXPECT_EQ(words("what.equal", {{"i", 1}, {"k", 2}, {"a", "`"}, {"b", "`j`"}}),
            "T[1] = '`' equals P[2] = '`j`'.");
  EXPECT_THROW(kEnglish("stage.text_row"), std::logic_error);
}

TEST(Narration, HasTwoLinesForEveryStepInBothLanguages) {
  for (const Options& options : all_options()) {
    for (const std::string pattern : {"", "a", "aab", "abab", "abaabc"}) {
      for (const std::string text : {"", "abaababaabcaab"}) {
        const auto run = run_of(text, pattern, options);
        for (int step = 0; step < run.trace.size(); step++) {
          const Narration english = narrate(Moment(run, step), kEnglish);
          const Narration chinese = narrate(Moment(run, step), kChinese);
          ASSERT_FALSE(english.what.empty() || english.why.empty() ||
                       chinese.what == english.what || chinese.why == english.why);
        }
      }
    }
  }
}

TEST(Narration, GivesTheRealValuesAndSubstrings) {
  const auto run = run_of("aabaabaafa", "aabaaf");
  const Narration said = narrate(Moment(run, 43), kEnglish);
  EXPECT_EQ(said.what, "j jumps from 5 to next[4] = 2, and i stays at 5.");
  EXPECT_THAT(said.why, HasSubstr(R"("aabaa", starts and ends with "aa")"));
  EXPECT_THAT(narrate(Moment(run, 42), kChinese).what, HasSubstr("失配"));
  EXPECT_EQ(narrate(Moment(run_of("aabaabaafa", "aabaaf", {"next", 1}), 31), kEnglish).what,
            "j jumps from 6 to next[6] = 3, and i stays at 6.");
}

std::string all_narration(const Run& run) {
  std::string text;
  for (int step = 0; step < run.trace.size(); step++) {
    const Narration said = narrate(Moment(run, step), kEnglish);
    text += said.what + said.why;
  }
  return text;
}

TEST(Narration, ExplainsOddInput) {
  EXPECT_THAT(all_narration(run_of("，", ",")), HasSubstr("U+FF0C and the other is U+002C"));
  EXPECT_THAT(all_narration(run_of("a cat", "cat ")), HasSubstr("space or a quote"));
  EXPECT_THAT(all_narration(run_of("", "a")), HasSubstr("text is empty"));
  EXPECT_THAT(all_narration(run_of("a", "")), HasSubstr("pattern is empty"));
  EXPECT_THAT(all_narration(run_of("a", "abc")), HasSubstr("cannot fit"));
  EXPECT_THAT(all_narration(run_of("{m}%s", "{m}%s")), HasSubstr("\"{m}%s\""));
  EXPECT_THAT(all_narration(run_of("a", repeated("ab", 20))), HasSubstr("abababa…bababab"));
}

TEST(Narration, PromisesNoComparisonThatDoesNotCome) {
  EXPECT_THAT(all_narration(run_of("ab", "c", {"next"})), Not(HasSubstr("starts again at 2")));
  EXPECT_THAT(all_narration(run_of("abab", "aba", {.all = true, .stop_early = true})),
              Not(HasSubstr("s[3] and")));
}

TEST(Narration, SpeaksOfSkippingOnlyWhereNextvalSkips) {
  EXPECT_THAT(all_narration(run_of("abx", "abc", {"nextval"})),
              HasSubstr(R"("ab", has no border)"));
  EXPECT_THAT(all_narration(run_of("abax", "abab", {"nextval"})),
              HasSubstr(R"(Each border of "aba" is followed by 'b')"));
}

TEST(StepText, LinesUpWideCharacters) {
  const auto run = run_of("上a海b", "海b", {"bf"});
  EXPECT_EQ(alignment_as_text(Moment(run, 7)),
            "                    i\n"
            "           0  1  2  3\n"
            "  s        上 a  海 b\n"
            "                 =  =\n"
            "  p              海 b\n"
            "                    j\n");
}

TEST(TableText, KeepsAPatternAsText) {
  const Text pattern("=|&_\"");
  const auto shown = [&](TableFormat format) {
    return format_tables({.pattern = pattern}, format, kEnglish);
  };
  EXPECT_THAT(shown(TableFormat::Markdown), HasSubstr(R"(| pattern | = | \| | \& | \_ | " |)"));
  EXPECT_THAT(shown(TableFormat::Latex),
              HasSubstr(R"(= & \textbar{} & \& & \_ & \texttt{\char34})"));
  EXPECT_THAT(shown(TableFormat::Csv), HasSubstr(R"(pattern,'=,|,&,_,"""")"));
}

TEST(RaceNarration, IsHonestWhereKmpGainsNothing) {
  const Race race({Text("xxxxabc"), Text("abc")}, Progress::unwatched());
  EXPECT_THAT(narrate_tick(race, race.last_tick(), kNamed).why, HasSubstr("saves nothing"));
}

}  // namespace
}  // namespace kmpviz
