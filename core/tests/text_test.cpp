#include "core/tests/support.hpp"
#include "core/text/decode.hpp"
#include "core/text/limits.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

using namespace std::string_literals;

TEST(Symbols, AreWhatAReaderSeesAsOne) {
  for (const char* one :
       {"👨‍👩‍👧", "🇨🇳", "e\u0301", "👍🏽", "\r\n", "\u1112\u1161\u11AB"})
    EXPECT_EQ(Text(one).size(), 1) << one;
  EXPECT_EQ(Text("上海自来水来自海上").size(), 9);
  EXPECT_EQ(Text("🇨🇳🇺🇸").size(), 2);
}

TEST(Symbols, AreNormalisedButNotTrimmed) {
  EXPECT_EQ(Text("\uFEFF e\u0301\r\n\r ").utf8(), " é\n\n ");
  EXPECT_EQ(without_final_line_ends("\na \r\n\n"), "\na ");
}

TEST(Symbols, MatchOnlyThemselves) {
  const auto found = [](const char* text, const char* pattern) {
    return match_positions(run_of(text, pattern, {.all = true}).trace);
  };
  EXPECT_THAT(found("😀😁😀", "😁"), ElementsAre(1));
  EXPECT_THAT(found("👨‍👩‍👧👨‍👩‍👦👨", "👨‍👩‍👦"),
              ElementsAre(1));
  EXPECT_THAT(found("👨‍👩‍👧", "👨‍👩‍👦"), ElementsAre());
  EXPECT_THAT(found("cafe\u0301 cafe", "é"), ElementsAre(3));
  EXPECT_THAT(found("Aa", "a"), ElementsAre(1));
}

TEST(Symbols, PastALimitAreRefusedByName) {
  EXPECT_EQ(Text(std::string(kMaxPatternSymbols, 'a'), Field::Pattern).size(), kMaxPatternSymbols);
  EXPECT_THAT(
      refusal_of([] { return Text(std::string(kMaxPatternSymbols + 1, 'a'), Field::Pattern); }),
      HasSubstr("1,000,000"));
  EXPECT_THAT(refusal_of([] { return Text("a" + repeated("\u0301", 300)); }), HasSubstr("256"));
  EXPECT_THAT(refusal_of([] { return Text("ab\xFF"); }), HasSubstr("offset 2"));
}

TEST(Decoding, TakesUnicodeFilesWithoutAGuess) {
  for (const std::string& bytes :
       {"a串"s, "\xEF\xBB\xBF"s + "a串", "\xFF\xFE\x61\0\x32\x4E"s, "\xFE\xFF\0\x61\x4E\x32"s}) {
    EXPECT_EQ(decode(bytes).utf8, "a串");
    EXPECT_FALSE(decode(bytes).guessed);
  }
  EXPECT_EQ(decode("a\0b\0c\0"s).utf8, "abc");
}

TEST(Decoding, GuessesEvenTwoOrThreeCharactersOfGbk) {
  const Decoded three = decode("\xC4\xA3\xCA\xBD\xB4\xAE");
  EXPECT_EQ(three.utf8, "模式串");
  EXPECT_EQ(three.encoding, "GBK");
  EXPECT_TRUE(three.guessed);
  EXPECT_EQ(decode("\xC4\xA3\xCA\xBD").utf8, "模式");
  EXPECT_EQ(decode("\xD0\xA1\xD1\xA7\xD0\xA3").utf8, "小学校");
  EXPECT_EQ(decode("\xCB\xAE").utf8, "水");
  EXPECT_TRUE(decode("\xD0\xBB\xD0\xBB").guessed);
  for (const char* utf8 : {"привет", "café", "αβγ", "error ±δ", "pʰ", "é"}) {
    EXPECT_EQ(decode(utf8).utf8, utf8);
    EXPECT_FALSE(decode(utf8).guessed) << utf8;
  }
}

TEST(Decoding, ObeysANamedEncodingAndReplacesNothing) {
  EXPECT_EQ(decode("\xA4\xA4\xA4\xE5", "big5").utf8, "中文");
  EXPECT_THAT(refusal_of([] { decode("ab\xC4", "GBK"); }), HasSubstr("offset 2"));
  EXPECT_THAT(refusal_of([] { decode("模式串匹配\xFF算法"); }), HasSubstr("offset 15"));
  EXPECT_THAT(refusal_of([] { decode("\xFF\xFE\x3D\xD8\x61\0"s); }), HasSubstr("offset 2"));
  EXPECT_THAT(refusal_of([] { decode("a", "GBK//IGNORE"); }), HasSubstr("not known"));
}

TEST(Visible, MarksWhatWouldNotShow) {
  EXPECT_EQ(excerpt(Text(" \t\n\u00A0\0\u200B\x1B"s)), "␣⇥↵⟨NBSP⟩⟨NUL⟩⟨ZWSP⟩⟨U+001B⟩");
  EXPECT_EQ(printable("a b\xFF" + to_utf8(0x202E)), "a b\\xFF⟨U+202E⟩");
  EXPECT_EQ(excerpt(Text("abcdefghijklmnopqrstuvwxyz"), 7), "abc…xyz");
  EXPECT_EQ(terminal_width("a上😀"), 5);
}

TEST(Visible, KnowsLookAlikes) {
  EXPECT_TRUE(look_alike(",", "，"));
  EXPECT_TRUE(look_alike(" ", "\u00A0"));
  EXPECT_TRUE(look_alike("a", "\u0430"));
  EXPECT_FALSE(look_alike("a", "b"));
}

}  // namespace
}  // namespace kmpviz
