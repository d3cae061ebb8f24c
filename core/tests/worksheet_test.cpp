#include "core/practice/worksheet_questions.hpp"
#include "core/tests/support.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::vector<Text> own_patterns(std::initializer_list<const char*> typed) {
  std::vector<Text> patterns;
  for (const char* pattern : typed) patterns.push_back(worksheet_pattern(pattern));
  return patterns;
}

TEST(OwnPatterns, EachGetTheirTableAndThenAnotherKind) {
  std::vector<std::string> asked;
  for (const auto& [run, question] :
       choose_questions({.patterns = own_patterns({"abab", "上海上"})}))
    asked.push_back(run.pattern.utf8() + " " + kQuestionKindNames[question.kind]);
  EXPECT_THAT(asked,
              ElementsAre("abab table", "abab mismatch", "上海上 table", "上海上 comparisons"));
}

TEST(OwnPatterns, OfAnyShapeGetTextsThatFailBeforeTheyMatch) {
  const auto patterns = own_patterns({"a", "b", "aaaa", "ab", "a b", "abaabaabbabaaabaabab"});
  for (const std::string& algorithm : names_for_one_pattern()) {
    const WorksheetSpec spec{.count = 37,
                             .options = {.algorithm = algorithm, .all = true, .from = 50},
                             .answers = true,
                             .patterns = patterns};
    const auto posed = choose_questions(spec);
    ASSERT_EQ(posed.size(), 37U);
    for (const auto& [run, question] : posed) {
      if (!is_about_search(question.kind)) continue;
      EXPECT_LE(run.text.size(), 26);
      EXPECT_TRUE(run.trace.totals(Phase::Search).mismatches > 0 ||
                  run.options.algorithm == "rabin-karp")
          << run.text.utf8();
      EXPECT_EQ(run.trace.totals(Phase::Search).matches, 1) << run.text.utf8();
    }
    EXPECT_EQ(make_worksheet(spec, kChinese).parts.back().items.size(), 37U);
  }
}

TEST(OwnPatterns, StayText) {
  const Worksheet sheet = make_worksheet({.patterns = own_patterns({"<b>\x1B |"})}, kEnglish);
  EXPECT_THAT(
      format_worksheet(sheet, WorksheetFormat::Html),
      testing::AllOf(HasSubstr("&lt;b&gt;"), Not(HasSubstr("<b>")), Not(HasSubstr("\x1B"))));
  EXPECT_THAT(format_worksheet(sheet, WorksheetFormat::Markdown), HasSubstr("| ␣ | \\| |"));
}

TEST(OwnPatterns, ThatCannotBeAskedAreRefused) {
  EXPECT_THROW(worksheet_pattern(""), InputError);
  EXPECT_THROW(worksheet_pattern(std::string(21, 'a')), InputError);
  EXPECT_THROW(choose_questions({.count = 1, .patterns = own_patterns({"ab", "ba"})}), InputError);
}

TEST(Worksheets, DefineEachTermOnceAndOnlyIfItIsUsed) {
  const auto times_said = [](int count, const std::string& sentence) {
    const std::string sheet =
        format_worksheet(make_worksheet({.count = count}, kEnglish), WorksheetFormat::Html);
    int times = 0;
    for (auto at = sheet.find(sentence); at != std::string::npos; at = sheet.find(sentence, at + 1))
      times++;
    return times;
  };
  for (const char* sentence : {"longest border", "Indices count", "A comparison is", "A pass is"})
    EXPECT_EQ(times_said(12, sentence), 1) << sentence;
  EXPECT_EQ(times_said(2, "A pass is"), 0);
}

}  // namespace
}  // namespace kmpviz
