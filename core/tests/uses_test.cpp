// Each use of the table, against its definition.

#include "core/modes/mode.hpp"
#include "core/modes/uses/use_replay.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

nlohmann::ordered_json use_of(Mode mode, const std::string& pattern, const std::string& text = "",
                              const Options& options = {}) {
  const auto replay = make_replay({Text(text), Text(pattern), options}, mode);
  for (int step = 0; step <= replay->last_step(); step++)
    EXPECT_NE(replay->narration({.step = step}, step % 2 == 0 ? kEnglish : kChinese).what, "");
  return dynamic_cast<const uses::UseReplay&>(*replay).result();
}

std::vector<int> places_of(const std::string& part, const std::string& whole) {
  std::vector<int> places;
  for (auto at = whole.find(part); at != std::string::npos; at = whole.find(part, at + 1))
    places.push_back(static_cast<int>(at));
  return places;
}

std::string reversed(const std::string& text) { return {text.rbegin(), text.rend()}; }

void expect_period_by_definition(const std::string& string) {
  std::size_t period = 1;
  while (string.substr(period) != string.substr(0, string.size() - period)) period++;
  const auto found = use_of(Mode::Period, string);
  EXPECT_EQ(found["period"], period);
  const std::string completed = string + found["missing"].get<std::string>();
  EXPECT_EQ(completed, repeated(string.substr(0, period), (string.size() + period - 1) / period));
  std::size_t block = 1;
  while (repeated(string.substr(0, block), string.size() / block) != string) block++;
  EXPECT_EQ(found["repeats"], string.size() / block);
}

TEST(Uses, OfOneStringAgreeWithTheirDefinitions) {
  for (const std::string& string : binary_strings(8)) {
    if (string.empty()) continue;
    SCOPED_TRACE(string);
    expect_period_by_definition(string);
    std::string palindrome = string;
    for (std::size_t added = 1; palindrome != reversed(palindrome); added++)
      palindrome = reversed(string).substr(0, added) + string;
    EXPECT_EQ(use_of(Mode::Palindrome, string)["palindrome"], palindrome);
    const auto counts = use_of(Mode::PrefixCounts, string)["counts"];
    for (std::size_t size = 1; size <= string.size(); size++)
      EXPECT_EQ(counts.at(size - 1), places_of(string.substr(0, size), string).size());
  }
}

TEST(Uses, OfTwoStringsAgreeWithTheirDefinitions) {
  for (const std::string& text : binary_strings(5)) {
    for (const std::string& pattern : binary_strings(4)) {
      SCOPED_TRACE(pattern);
      SCOPED_TRACE(text);
      const auto windows = places_of(pattern, text + text);
      const auto rotation = use_of(Mode::Rotation, pattern, text)["rotation"];
      const bool rotates = text.size() == pattern.size() && !windows.empty();
      EXPECT_EQ(rotation, rotates ? nlohmann::ordered_json(windows[0]) : nullptr);
      if (pattern.empty()) continue;
      EXPECT_EQ(use_of(Mode::Joined, pattern, text)["matches"], places_of(pattern, text));
    }
  }
}

TEST(Uses, HaveASeparatorThatEqualsNoSymbol) {
  EXPECT_EQ(use_of(Mode::Joined, "a", "a#a#a", {.base = 1})["matches"], std::vector({1, 3, 5}));
  EXPECT_EQ(use_of(Mode::Palindrome, "#a#")["palindrome"], "#a#");
  EXPECT_EQ(use_of(Mode::Palindrome, "👨‍👩‍👧上")["palindrome"],
            "上👨‍👩‍👧上");
}

// LeetCode 459, 796 and 214, and POJ 1961.
TEST(Uses, GiveThePublishedAnswers) {
  EXPECT_EQ(use_of(Mode::Period, "abcabcabcabc")["repeats"], 4);
  EXPECT_EQ(use_of(Mode::Period, "aabaabaabaab")["prefixes"].dump(), "[[2,2],[6,2],[9,3],[12,4]]");
  EXPECT_EQ(use_of(Mode::Rotation, "cdeab", "abcde")["rotation"], 2);
  EXPECT_EQ(use_of(Mode::Palindrome, "aacecaaa")["palindrome"], "aaacecaaa");
  EXPECT_EQ(use_of(Mode::Period, "")["period"], 0);
}

}  // namespace
}  // namespace kmpviz
