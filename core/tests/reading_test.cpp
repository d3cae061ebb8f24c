#include "core/input/fields.hpp"
#include "core/input/hints.hpp"
#include "core/input/problem_file.hpp"
#include "core/lesson/lesson.hpp"
#include "core/model/narration.hpp"
#include "core/model/ruled_out.hpp"
#include "core/tests/support.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

constexpr Reading kAsWords{.read = Read::Words};
constexpr Reading kAnyCase{.ignore_case = true};

Problem as_read(const std::string& text, const std::string& pattern, Reading reading = {}) {
  Problem problem{.options = {.all = true, .reading = reading}};
  write_field(problem, Field::Text, text, content_of(text));
  write_field(problem, Field::Pattern, pattern, content_of(pattern));
  settle_reading(problem);
  return problem;
}

std::vector<int> found_in(const Problem& problem) {
  return match_positions(record_run(problem).trace);
}

TEST(Fasta, IsReadHoweverItWasSaved) {
  for (const std::string text :
       {">s\nACGAA\nTTC", "\xEF\xBB\xBF>s 1\r\nACGAA\r\nTTC\r\n", ">s\rACGAA\rTTC",
        "\n;note\n>s\n\nACgaa \n;more\n ttC\t\n\n", ">s\nACG AAT TC\n>t\nGAATTC"})
    EXPECT_THAT(found_in(as_read(text, "GAATTc")), ElementsAre(2)) << text;
}

TEST(Fasta, IsNotSeenInQuotedMail) {
  for (const std::string text : {"> hi\nthat was bad", ">s", ">s\nMEEPQ", "ACGT\n>s\nACGT"})
    EXPECT_EQ(as_read(text, "a").text.utf8(), text);
}

TEST(Fasta, GivesTheRecordAskedForAndCountsThem) {
  const std::string three = ">a\nAA\n>b x\nCC\nC\n\xEF\xBB\xBF>c\nGG";
  const Problem second = as_read(three, ">p\nC\n>q\nG", {.record = 2});
  EXPECT_EQ(second.text.utf8() + " " + second.pattern.utf8(), "CCC C");
  EXPECT_EQ(kEnglish(reading_notes(second, Field::Text).at(1)),
            "There are 3 records, and this is record 2 (>b).");
  EXPECT_EQ(as_read(">s\nACGG", three, {.record = 3}).pattern.utf8(), "GG");
  EXPECT_THAT(refusal_of([&] { as_read(three, "A", {.record = 4}); }), HasSubstr("has 3 records"));
  EXPECT_THAT(refusal_of([] { as_read("AC", "A", {.record = 2}); }),
              HasSubstr("not read as FASTA"));
}

TEST(Fasta, NamesALineThatIsNoSequence) {
  EXPECT_THAT(refusal_of([] { as_read("\nTitle\n>s\nAC", "A", {.read = Read::Fasta}); }),
              HasSubstr("line 2"));
  const Problem numbered = as_read(">s\nAC\n3 GT", "A", {.read = Read::Fasta});
  EXPECT_THAT(kEnglish(reading_notes(numbered, Field::Text).back()), HasSubstr("Line 3"));
}

TEST(IgnoringCase, KeepsWhatWasWrittenInEveryAlgorithm) {
  Problem problem = as_read("xΣς É́fFf", "σΣ é́Ff", kAnyCase);
  EXPECT_EQ(problem.text.utf8(), "xΣς É́fFf");
  for (const std::string& algorithm : names_for_one_pattern()) {
    problem.options.algorithm = algorithm;
    EXPECT_THAT(found_in(problem), ElementsAre(1)) << algorithm;
  }
  EXPECT_THAT(found_in(as_read("ıiİI", "i", kAnyCase)), ElementsAre(1, 3));
}

TEST(IgnoringCase, ChangesNoStepOrProofAndIsSaid) {
  const auto mixed = record_run(as_read("AabaAbaAFa", "aAbAaf", kAnyCase));
  const auto lower = record_run(as_read("aabaabaafa", "aabaaf"));
  ASSERT_EQ(mixed.trace.size(), lower.trace.size());
  std::string said;
  for (int step = 0; step < mixed.trace.size(); step++) {
    const Moment moment(mixed, step);
    said += narrate(moment, kEnglish).what;
    if (moment.now.kind() != Kind::Jump || moment.in_table()) continue;
    const auto expected = ruled_out(Moment(lower, step), kMostRuledOut);
    EXPECT_TRUE(std::ranges::equal(ruled_out(moment, kMostRuledOut), expected, {},
                                   &RuledOut::position, &RuledOut::position));
  }
  EXPECT_THAT(said, HasSubstr("'F' equals p[5] = 'f'. Case is ignored."));
}

TEST(ReadingWords, MakesEachOneSymbolAndShowsTheSpaces) {
  EXPECT_THAT(found_in(as_read("11 2 1 2", "1 2", kAsWords)), ElementsAre(2));
  EXPECT_THAT(found_in(as_read("[11,2,\n1,  2]", "1，2", kAsWords)), ElementsAre(2));
  EXPECT_THAT(found_in(as_read("To be or to BE", "to be", {Read::Words, 1, true})),
              ElementsAre(0, 3));
  const Text words("to be, or\x1b not to be that is the question", Field::Text, kAsWords);
  EXPECT_EQ(excerpt(words, 0, 3), "to be or⟨U+001B⟩");
  EXPECT_EQ(excerpt(words), "to … question");
}

TEST(Unwrapping, KeepsEveryPosition) {
  EXPECT_THAT(found_in(as_read("a red\r\nfox, red\u00A0fox", "red fox", {Read::Unwrapped})),
              ElementsAre(2, 11));
}

TEST(ProblemFile, IsReadAsJudgesWriteIt) {
  for (const std::string file :
       {"sadbutsad\nsad", "\nsadbutsad \r\n\r\nsad\t\r\n\r\n", "\"sadbutsad\"\n\"sad\"\n",
        R"(haystack = "sadbutsad", needle = "sad")", "needle='sad'; haystack='sadbutsad'",
        "Input: haystack = \"sadbutsad\", needle = \"sad\"\nOutput: 0\nExplanation: it is.",
        "输入：haystack = “sadbutsad”，needle = “sad”\n输出：0", R"(s = "sadbutsad", t = "sad")",
        "haystack =\n\"sadbutsad\"\nneedle =\n\"sad\"", "Text: sadbutsad\nPattern: sad\n",
        "txt = sadbutsad, pat = sad"}) {
    const WrittenProblem read = read_problem_file(file);
    EXPECT_EQ(read.text + "|" + read.pattern, "sadbutsad|sad") << file;
  }
  EXPECT_EQ(read_problem_file(R"(haystack = "a\", \\", needle = "")").text, R"(a", \)");
  EXPECT_EQ(read_problem_file("a cat \n cat\n").pattern, " cat");
  EXPECT_EQ(read_problem_file("\nab\n").pattern, "ab");
}

TEST(ProblemFile, IsRefusedWithTheCause) {
  const std::vector<std::pair<std::string, std::string>> files{
      {"3\naba\n6\nababa\n", "has 4 lines"},
      {"abab ab\n", "has 1 line"},
      {">s\nACGT\n", "FASTA"},
      {"haystack = \"ab,\nneedle = \"b\"", "quotes"}};
  for (const auto& file : files)
    EXPECT_THAT(refusal_of([&] { read_problem_file(file.first); }), HasSubstr(file.second));
}

struct Hinted {
  std::string text;
  std::string pattern;
  Remedy remedy;
  std::vector<int> matches;  // once the remedy is taken
};

TEST(Hints, NameARemedyThatFindsWhatWasMeant) {
  const std::vector<Hinted> cases{
      {"a red\nfox", "red fox", Remedy::Unwrap, {2}},
      {"a red\u00A0fox", "red fox", Remedy::Unwrap, {2}},
      {"a red fox", "red\u202Ffox", Remedy::Unwrap, {2}},
      {"a Red\nfox", "red fox", Remedy::UnwrapInAnyCase, {2}},
      {"the fox. The end", "the", Remedy::IgnoreCase, {0, 9}},
      {"ACGAA\nTTC", "GAATTC", Remedy::ReadFasta, {2}},
      {"C" + repeated("GAA\nTTC", 12), repeated("GAATTC", 12), Remedy::ReadFasta, {1}},
      {"求模式\n串", "模式串", Remedy::ReadFasta, {1}},
      {">sp|P04637 p53\nMEEPQ\nSDPSV", "QS", Remedy::ReadFasta, {4}},
      {"11 2 1 2", "1 2", Remedy::ReadWords, {2}},
      {"a b a b a c", "a b a", Remedy::ReadWords, {0, 2}},
      {"", "a b a b", Remedy::ReadWords, {}},
      {"ababac", "a b a c", Remedy::DropSpaces, {2}},
      {"a b a b a c", "abac", Remedy::DropSpaces, {2}},
      {"\"sadbutsad\"", "sad", Remedy::DropQuotes, {0, 6}},
      {"sadbutsad", "“but”", Remedy::DropQuotes, {3}},
      {"a cat", "cat ", Remedy::TrimPattern, {2}},
      {"a pat\u00ADtern", "pattern", Remedy::DropInvisible, {2}},
      {R"(haystack = "hello", needle = "ll")", "x", Remedy::FillBoth, {2}},
      {"x", R"(Input: haystack = "hello", needle = "ll")", Remedy::FillBoth, {2}}};
  for (const auto& [text, pattern, remedy, matches] : cases) {
    const Problem problem = as_read(text, pattern);
    const Hint hint = find_hint(problem).value_or(Hint{{"none"}});
    ASSERT_NE(hint.seen.key, "none") << text << pattern;
    EXPECT_EQ(hint.remedy, remedy) << text << pattern;
    const Problem taken = remedied(problem, hint.remedy);
    EXPECT_EQ(found_in(taken), matches) << text << pattern;
    EXPECT_FALSE(find_hint(taken)) << text << pattern;
    EXPECT_NE(kChinese(hint.seen), kEnglish(hint.seen));
    EXPECT_NE(kChinese("remedy." + kRemedyNames[remedy]),
              kChinese("remedy." + kRemedyNames[remedy] + ".how"));
  }
}

TEST(Hints, AreNotGivenWhereNothingWouldBeGained) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"aabaabaafa", "aabaaf"},
      {"The fox\nran", "fox"},
      {"of the\nrest", "there"},
      {"a cat sat", "cat "},
      {"say \"hi\"", "\"hi\""},
      {"", "to be or not"},
      {"note: a, b", "x"},
      {"ab", ""},
      {"B" + repeated("b", 64), "B" + repeated("b", 63) + "c"}};
  for (const auto& [text, pattern] : cases) EXPECT_FALSE(find_hint(as_read(text, pattern))) << text;
  EXPECT_FALSE(find_hint(as_read("The", "the", {.read = Read::Plain})));
  Problem first = as_read("the The", "the");
  first.options.all = false;
  EXPECT_FALSE(find_hint(first));
}

TEST(Readings, AreSavedInLessons) {
  Problem protein = as_read("", "qs");
  write_field(protein, Field::Text, ">p\nMEEPQ\nS", Content::Fasta);
  settle_reading(protein);
  for (const Problem& problem :
       {protein, as_read(">a\nAA\n>b\nCC", "c", {.record = 2}), as_read("1, 22", "22", kAsWords),
        as_read(">a\nAA", "A", {.read = Read::Plain}), as_read("Aa", "a", kAnyCase)}) {
    const Lesson lesson{.pages = {page_of({problem})}};
    EXPECT_EQ(parse_lesson(format_lesson(lesson)), lesson) << format_lesson(lesson);
  }
}

TEST(Readings, LeaveAnOldLessonAsItWas) {
  const auto text_in = [](const std::string& start) {
    return view_of(parse_lesson(start + R"("text": ">s\nAC", "pattern": "C"}]})").pages[0])
        .problem.text;
  };
  EXPECT_EQ(text_in(R"({"format": 1, "problems": [{)").utf8(), ">s\nAC");
  EXPECT_EQ(text_in(R"({"format": 2, "problems": [{"read": "auto",)").utf8(), "AC");
}

}  // namespace
}  // namespace kmpviz
