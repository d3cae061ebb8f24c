// Runs of ASCII are read many bytes at a time. That must change nothing but the speed.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/tests/support.hpp"
#include "core/text/decode.hpp"
#include "core/text/limits.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

// Runs of every length around a block, between all that can join or split ASCII.
std::string any_ascii_runs() {
  const std::vector<std::string> joints{
      "\r",     "\n", "\r\n", "\u0301",   "\u0338", "\u200D", "\uFE0F\u20E3",      "\u0600",
      "\u093E", "串", "🇨🇳",   "👨\u200D", "\t",     "\x7F",   std::string(1, '\0')};
  const auto any_below = [](int end) { return *rc::gen::resize(100, rc::gen::inRange(0, end)); };
  std::string utf8;
  for (int runs = any_below(12); runs > 0; runs--) {
    for (int length = any_below(4) == 0 ? 0 : any_below(50); length > 0; length--) {
      utf8 += static_cast<char>(' ' + any_below('~' - ' ' + 1));
    }
    if (runs > 1) utf8 += joints[any_below(static_cast<int>(joints.size()))];
  }
  return utf8;
}

RC_GTEST_PROP(AsciiRuns, GiveTheSymbolsOfReadingClusterByCluster, ()) {
  const std::string utf8 = any_ascii_runs();
  std::vector<std::string> expected;
  for (const std::string_view cluster : split_clusters(utf8)) {
    expected.push_back(cluster.front() == '\r' ? "\n" : to_nfc(cluster));
  }
  const Text text(utf8);
  std::vector<std::string> symbols(text.size());
  for (int k = 0; k < text.size(); k++) symbols[k] = text.at(k);
  RC_ASSERT(symbols == expected);
}

TEST(AsciiRuns, HideNoBadByte) {
  constexpr std::size_t kLength = 50;
  for (std::size_t offset = 0; offset < kLength; offset++) {
    std::string bytes(kLength, 'a');
    bytes[offset] = '\x80';
    EXPECT_EQ(leading_ascii(bytes), offset);
    EXPECT_EQ(first_invalid_byte(bytes), offset);
    EXPECT_THAT(refusal_of([&] { return Text(std::string(kByteOrderMark) + bytes); }),
                HasSubstr("offset " + std::to_string(kByteOrderMark.size() + offset)));
  }
}

TEST(AsciiRuns, StopAtTheLimitWhereverABlockFalls) {
  for (const int line_ends : {0, 1, 15, 16}) {
    const std::string full =
        repeated("\r\n", line_ends) + std::string(kMaxPatternSymbols - line_ends, 'a');
    EXPECT_EQ(Text(full, Field::Pattern).size(), kMaxPatternSymbols);
    for (const std::size_t extra : {1, 40}) {
      EXPECT_THAT(refusal_of([&] { return Text(full + std::string(extra, 'a'), Field::Pattern); }),
                  HasSubstr("1,000,000"));
    }
  }
}

TEST(AsciiRuns, ReportProgressAndCanBeCancelled) {
  const std::string letters(1'000'000, 'a');
  Progress progress;
  EXPECT_EQ(Text(letters, Field::Text, progress).size(), 1'000'000);
  EXPECT_GT(progress.fraction(), 0.9);
  progress.cancel();
  EXPECT_THROW(Text(letters, Field::Text, progress), Cancelled);
}

TEST(Decoding, CopiesNothingThatIsUtf8Already) {
  const std::string bytes = "plain 文本";
  EXPECT_EQ(decode(bytes).utf8.data(), bytes.data());
  EXPECT_EQ(decode(bytes, "utf8").utf8.data(), bytes.data());
}

}  // namespace
}  // namespace kmpviz
