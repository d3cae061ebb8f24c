#include "core/algorithms/aho_corasick/aho_corasick.hpp"

#include "core/input/fields.hpp"
#include "core/input/hints.hpp"
#include "core/modes/mode.hpp"
#include "core/questions/quiz.hpp"
#include "core/random.hpp"
#include "core/tests/support.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

using Matches = std::vector<std::pair<int, int>>;
using Patterns = std::vector<std::string>;

Problem with_patterns(const std::string& text, const Patterns& patterns, Options options = {}) {
  options.algorithm = "aho-corasick";
  Problem problem{.options = options};
  write_field(problem, Field::Text, text, Content::Other);
  write_field(problem, Field::Pattern, joined(patterns, "\n"), Content::Other);
  settle_reading(problem);
  return problem;
}

Matches as_pairs(const std::vector<Found>& found) {
  Matches pairs;
  for (const auto& [pattern, position] : found) pairs.emplace_back(pattern, position);
  return pairs;
}

Matches found_in(const Problem& problem) { return as_pairs(aho_corasick().report(problem).found); }

Numbers links_of(const Patterns& patterns) {
  return pose(QuestionKind::Table, record_run(with_patterns("", patterns)))
      .value_or(Question())
      .key;
}

Matches matches_by_definition(const std::string& text, const Patterns& patterns, int from) {
  Matches matches;
  for (int end = from + 1; end <= std::ssize(text); end++) {
    for (int start = from; start < end; start++) {
      for (int index = 0; index < std::ssize(patterns); index++) {
        if (text.substr(start, end - start) == patterns[index]) matches.emplace_back(index, start);
      }
    }
  }
  return matches;
}

Numbers links_by_definition(const Patterns& patterns) {
  Patterns states{""};
  for (const std::string& pattern : patterns) {
    for (std::size_t size = 1; size <= pattern.size(); size++) {
      if (std::ranges::count(states, pattern.substr(0, size)) == 0)
        states.push_back(pattern.substr(0, size));
    }
  }
  Numbers links{0};
  for (std::string ending : std::span(states).subspan(1)) {
    do ending.erase(0, 1);
    while (std::ranges::count(states, ending) == 0);
    links.push_back(static_cast<int>(std::ranges::find(states, ending) - states.begin()));
  }
  return links;
}

// Aho and Corasick, "Efficient string matching: an aid to bibliographic search", 1975, figure 1.
TEST(AhoCorasick, GivesThePapersExample) {
  const Patterns patterns{"he", "she", "his", "hers"};
  EXPECT_THAT(links_of(patterns), ElementsAre(0, 0, 0, 0, 1, 2, 0, 3, 0, 3));
  EXPECT_EQ(found_in(with_patterns("ushers", patterns)), (Matches{{1, 1}, {0, 2}, {3, 2}}));
}

void expect_same_totals(const SearchReport& report, const Run& run) {
  const SearchReport recorded = report_of(run);
  EXPECT_EQ(
      std::tie(report.comparisons, report.table_comparisons, report.passes, report.steps),
      std::tie(recorded.comparisons, recorded.table_comparisons, recorded.passes, recorded.steps));
  EXPECT_LE(report.comparisons, 2 * run.text.size());
}

TEST(AhoCorasick, AgreesWithTheDefinitionWhetherItIsRecordedOrNot) {
  Random random(1975);
  const auto word = [&](int least, int most) {
    std::string letters(random.between(least, most), 'a');
    for (char& letter : letters) letter = "aabbc"[random.below(5)];
    return letters;
  };
  for (int round = 0; round < 400; round++) {
    Patterns patterns(random.between(1, 6));
    for (std::string& pattern : patterns) pattern = word(1, 5);
    const std::string text = word(2, 30);
    const Problem problem = with_patterns(text, patterns, {.base = round % 2, .from = round % 3});
    SCOPED_TRACE(text + " " + joined(patterns, " "));
    const auto run = record_run(problem);
    const Matches expected = matches_by_definition(text, patterns, problem.options.from);
    ASSERT_EQ(found_in(problem), expected);
    ASSERT_EQ(as_pairs(run.built<ac::Machine>().found), expected);
    ASSERT_EQ(links_of(patterns), links_by_definition(patterns));
    expect_same_totals(aho_corasick().report(problem), run);
    for (int step = 0; step < run.trace.size() && round < 20; step++)
      ASSERT_NE(narrate(Moment(run, step), round % 2 == 0 ? kEnglish : kChinese).why, "");
  }
}

TEST(AhoCorasick, HasKmpsTableForOnePattern) {
  EXPECT_THAT(links_of({"aabaaf"}), ElementsAre(0, 0, 1, 0, 1, 2, 0));
}

TEST(AhoCorasick, PartsItsPatternsInEveryReading) {
  EXPECT_EQ(found_in(with_patterns("to be or", {"be or", "", "to"}, {.reading = {Read::Words}})),
            (Matches{{1, 0}, {0, 1}}));
  EXPECT_EQ(found_in(with_patterns("a\nb", {"b", "a b"}, {.reading = {Read::Unwrapped}})),
            (Matches{{1, 0}, {0, 2}}));
  EXPECT_EQ(found_in(with_patterns(">x\nAC\nGT", {"cg", "T"}, {.reading = {Read::Fasta}})),
            (Matches{{0, 1}, {1, 3}}));
  EXPECT_EQ(found_in(with_patterns("上👨‍👩‍👧海", {"👨‍👩‍👧海", "上"})),
            (Matches{{1, 0}, {0, 1}}));
}

TEST(AhoCorasick, TakesItsLimitsInALargeAlphabetAndRefusesMore) {
  constexpr char32_t kFirst = 0x4E00;
  Patterns patterns(100'000);
  for (int index = 0; index < std::ssize(patterns); index++)
    patterns[index] = "12345678" + to_utf8(kFirst + index / 1000) + to_utf8(kFirst + index % 1000);
  EXPECT_EQ(found_in(with_patterns("x" + patterns.back(), patterns)), (Matches{{99'999, 1}}));
  patterns.back() += "a";
  EXPECT_THAT(refusal_of([&] { found_in(with_patterns("", patterns)); }),
              HasSubstr("1,000,000 symbols"));
  EXPECT_THAT(refusal_of([&] { found_in(with_patterns("", Patterns(100'001, "a"))); }),
              HasSubstr("100,000"));
  EXPECT_THAT(
      refusal_of([&] { found_in(with_patterns(repeated("a", 101), Patterns(100'000, "a"))); }),
      HasSubstr("more matches"));
}

TEST(AhoCorasick, IsOfferedForSeveralLinesThatAreNotFoundAsOne) {
  const Problem pasted{Text("ushers"), Text("he\nshe")};
  const Problem mended = remedied(pasted, find_hint(pasted).value_or(Hint()).remedy);
  EXPECT_TRUE(mended.options.has_many_patterns());
  EXPECT_FALSE(find_hint(mended));
  EXPECT_FALSE(find_hint({Text("he\nshe said"), Text("he\nshe")}));
}

TEST(AhoCorasick, IsRefusedInASentenceByTheModesThatCannotShowIt) {
  for (const Mode mode : {Mode::Tables, Mode::Compare, Mode::Linear, Mode::Period}) {
    EXPECT_THAT(make_replay(with_patterns("ab", {"a", "b"}), mode)->narration({}, kEnglish).what,
                HasSubstr("Step through"));
  }
}

TEST(AhoCorasick, AsksWhereALinkGoesBeforeItIsTried) {
  const auto run = record_run(with_patterns("", {"he", "she"}));
  Numbers asked;
  for (auto next = pose(QuestionKind::Predict, run); next;
       next = pose(QuestionKind::Predict, run, next->deciding_step)) {
    EXPECT_TRUE(run.trace.state_at(next->shown_step).is(ac::kVisit));
    asked.push_back(next->key.at(0));
  }
  EXPECT_THAT(asked, ElementsAre(0, 1, 2));
}

}  // namespace
}  // namespace kmpviz
