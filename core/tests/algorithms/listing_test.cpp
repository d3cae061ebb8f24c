// How the listings read. program_test.cpp runs them.
#include "core/listing/listing.hpp"
#include <set>
#include "core/modes/steps/code_wrapping.hpp"
#include "core/picture/picture.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

Run run_in_book(const std::string& book, const Options& options = {}) {
  return run_of("abab", "ab", options.in_book(book_named(book)));
}

std::string code_of(const Run& run, Phase phase, std::optional<CodeLanguage> language = {}) {
  std::string code = "\n";
  const Listing listing(run, phase, language);
  for (const Listing::Line& line : listing.lines()) code += line.code + "\n";
  return code;
}

TEST(Listings, ReadAsInTheBook) {
  EXPECT_EQ(code_of(run_in_book("clrs"), Phase::Search), R"(
q = 0
for i = 1 to n
  while q > 0 and P[q + 1] ≠ T[i]
    q = π[q]
  if P[q + 1] == T[i]
    q = q + 1
  if q == m
    return i - m
return NIL
)");
  EXPECT_EQ(code_of(run_in_book("wangdao"), Phase::Search), R"(
int i = 1, j = 1;
while (i <= n) {
  if (j == 0 || S[i] == T[j]) {
    i++; j++;
  } else {
    j = next[j];
  }
  if (j > m)
    return i - m;
}
return 0;
)");
}

TEST(Listings, HaveTheBooksOwnLoopsBeyondKmp) {
  const auto code = [](const char* book, const char* algorithm, Phase phase) {
    const Options options{.algorithm = algorithm, .base = book_named(book).base, .book = book};
    return code_of(run_of("3141", "41", options), phase);
  };
  EXPECT_THAT(code("clrs", "bf", Phase::Search), HasSubstr("for s = 0 to n - m\n"));
  EXPECT_THAT(code("clrs", "rabin-karp", Phase::Search),
              HasSubstr("t = (d * (t - T[s + 1] * h) + T[s + m + 1]) mod q\n"));
  EXPECT_THAT(code("clrs", "automaton", Phase::Table), HasSubstr("δ(q, a) = σ(P[1..q] a)"));
  EXPECT_THAT(code("sedgewick", "bf", Phase::Search), HasSubstr("txt.charAt(i + j)"));
  EXPECT_THAT(code("sedgewick", "bm-bad-character", Phase::Search),
              HasSubstr("skip = j - right[txt.charAt(i + j)];"));
  EXPECT_THAT(code("sedgewick", "rabin-karp", Phase::Table), HasSubstr("RM = R * RM % Q;"));
}

TEST(Listings, AndSentencesOfABooksOwnLoopCoverEveryStep) {
  for (Options options : all_options()) {
    for (const char* book : {"clrs", "sedgewick"}) {
      options.book = book;
      const auto run = run_of("3141592653589793", "26", options);
      const Listing search(run, Phase::Search, {});
      const Listing table(run, run.has_table() ? Phase::Table : Phase::Search, {});
      for (int step = 0; step < run.trace.size(); step++) {
        const Moment moment(run, step);
        ASSERT_GT((moment.in_table() ? table : search).line_of(moment.now), 0);
        ASSERT_NE(narrate(moment, step % 2 == 0 ? kEnglish : kChinese).what, "");
      }
    }
  }
}

// Pseudocode cannot be run, so its arithmetic is pinned here.
TEST(Listings, InPseudocodeHaveTheRightBoundsAndResults) {
  const auto pseudo = [](const Options& options, Phase phase) {
    return code_of(run_of("ab", "b", options), phase, CodeLanguage::Pseudocode);
  };
  EXPECT_THAT(pseudo({"horspool"}, Phase::Table), HasSubstr("for j = 0 to m - 2\n"));
  EXPECT_THAT(pseudo({.algorithm = "prefix", .stop_early = true}, Phase::Search),
              HasSubstr("for i = 0 to n - 1\n  if i - j > n - m then break\n"));
  EXPECT_THAT(pseudo({"minus-one", 1}, Phase::Search), HasSubstr("return i - m + 1\nreturn 0\n"));
  EXPECT_THAT(pseudo({.algorithm = "bf", .base = 1, .all = true, .book = "clrs"}, Phase::Search),
              HasSubstr("if j > m then report s\n"));
}

TEST(Listings, MendNamesThatALanguageCannotUse) {
  EXPECT_THAT(code_of(run_in_book("clrs"), Phase::Search, CodeLanguage::C),
              HasSubstr("q = pi[q];"));
  EXPECT_THAT(code_of(run_in_book("lps"), Phase::Table), HasSubstr("lps[i] = len;"));
  EXPECT_THAT(code_of(run_in_book("lps"), Phase::Table, CodeLanguage::Python),
              HasSubstr("lps[i] = length\n"));
}

TEST(Listings, WarnOfUnsignedLengthsOnlyWhereJCanBeNegative) {
  for (const Options& options : all_options()) {
    const auto run = run_of("bab", "ab", options);
    // A j that runs from the right reaches -1 too, but is compared only with 0.
    const bool is_negative = !picture_of(run).style.greys_unread_text &&
                             std::ranges::any_of(states_of(run.trace), [&](const State& state) {
                               return state.phase == Phase::Search && state.j + options.base < 0;
                             });
    for (const CodeLanguage language : kCodeLanguageNames.values()) {
      const bool has_unsigned = language == CodeLanguage::C || language == CodeLanguage::Cpp;
      EXPECT_EQ(Listing(run, Phase::Search, language).note(),
                is_negative && has_unsigned ? "listing.unsigned_length" : "")
          << options.algorithm;
    }
  }
}

TEST(Listings, WrapAfterTheLoosestOperator) {
  const std::string line = "  while (j > 0 && haystack[i] != needle[j + 1]) {";
  EXPECT_THAT(wrap_code(line, 49), ElementsAre(line));
  EXPECT_THAT(wrap_code(line, 48),
              ElementsAre("  while (j > 0 &&", "      haystack[i] != needle[j + 1]) {"));
  EXPECT_THAT(wrap_code(line, 30),
              ElementsAre("  while (j > 0 &&", "      haystack[i] !=", "      needle[j + 1]) {"));
  EXPECT_THAT(wrap_code("π ≠ π", 5), ElementsAre("π ≠ π"));
  EXPECT_THAT(wrap_code("  haystack", 3), ElementsAre("  haystack"));
}

std::string_view sign_of_step(const Moment& moment) {
  switch (moment.now.kind()) {
    case Kind::Start: return " = |fill|assign";
    case Kind::Compare: return moment.now.site->statement == "loop" ? "!=|≠" : "] ==|) ==";
    case Kind::Advance: return "+|for |--|- 1|= pos|-= 1";
    case Kind::Jump:
      return "j = next|i - j + |pos += |pos = pos + |d = 1|d in range|; pos++|for pos"
             "|z[pos - l";
    case Kind::Write: return "] = |fill|assign|defaultdict|X = dfa|hp = ";
    case Kind::Match:
      return "j == m|j === m|j > m|if (j < |if j < |found.|printf|report|m == 0|m === 0";
    case Kind::Read: return "j = dfa";
    case Kind::Hash: return "h = ";
    case Kind::End: break;
  }
  return "return";
}

void expect_highlights_fit(const Run& run, CodeLanguage language) {
  const Listing search(run, Phase::Search, language);
  const Listing table(run, run.has_table() ? Phase::Table : Phase::Search, language);
  std::set<std::pair<Phase, const Site*>> seen;
  for (Moment moment(run, 0);; moment.advance()) {
    if (seen.emplace(moment.now.phase, moment.now.site).second) {
      const Listing& listing = moment.in_table() ? table : search;
      const std::string& code = listing.lines().at(listing.line_of(moment.now) - 1).code;
      std::istringstream signs{std::string(sign_of_step(moment))};
      bool fits = false;
      for (std::string sign; std::getline(signs, sign, '|');)
        fits = fits || code.find(sign) != std::string::npos;
      ASSERT_TRUE(fits) << code << " for " << kKindNames[moment.now.kind()];
    }
    if (moment.is_last()) break;
  }
}

TEST(Listings, HighlightTheLineThatTheStepPerforms) {
  for (const Options& options : all_options()) {
    for (const std::string pattern : {"aabaaf", "abaaab", ""}) {
      const auto run = run_of("aabaabaafbaabaafaab", pattern, options);
      for (const CodeLanguage language : kCodeLanguageNames.values())
        expect_highlights_fit(run, language);
    }
  }
}

}  // namespace
}  // namespace kmpviz
