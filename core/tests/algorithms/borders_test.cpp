#include "core/modes/borders/borders.hpp"

#include "core/modes/mode.hpp"
#include "core/tests/support.hpp"

namespace kmpviz::kmp {
namespace {

TEST(Borders, EachSlideClashesWhereItIsMarkedUntilOneFits) {
  for (const std::string& p : binary_strings(7)) {
    const Borders borders({Text(), Text(p)}, prefix_form());
    for (int prefix = 1; prefix <= std::ssize(p); prefix++) {
      int longest = 0;
      for (int slide = 1; slide <= borders.slides_tried(prefix); slide++) {
        ASSERT_EQ(longest, 0) << p;
        int position = slide;
        while (position < prefix && p[position] == p[position - slide]) position++;
        ASSERT_EQ(borders.clash(prefix, slide).value_or(prefix), position) << p;
        if (position == prefix) longest = prefix - slide;
      }
      ASSERT_EQ(borders.longest(prefix), longest) << p;
      if (longest == 0) {
        ASSERT_EQ(borders.slides_tried(prefix), prefix - 1) << p;
      }
    }
  }
}

TEST(Borders, BecomeEachBooksOwnEntry) {
  const auto said = [](const char* book, int step, const std::string& algorithm = "") {
    Options options = Options().in_book(book_named(book));
    if (!algorithm.empty()) options.algorithm = algorithm;
    const Narration narration = make_replay({Text(), Text("aabaaf"), options}, Mode::Borders)
                                    ->narration({.step = step}, kEnglish);
    return narration.what + " " + narration.why;
  };
  EXPECT_THAT(said("plain", 0), HasSubstr(R"("aabaa" starts with "aa" and ends with "aa")"));
  EXPECT_THAT(said("plain", 5), HasSubstr("next[4] = 2."));
  EXPECT_THAT(said("plain", 5, "bf"), HasSubstr("next[4] = 2."));
  EXPECT_THAT(said("carl", 5, "minus-one"), HasSubstr("next[4] = 2 - 1 = 1."));
  EXPECT_THAT(said("clrs", 5), HasSubstr("π[5] = 2."));
  EXPECT_THAT(said("408", 5), HasSubstr("next[5] = 2."));
  EXPECT_THAT(said("wangdao", 5), HasSubstr("next[6] = 2 + 1 = 3."));
  EXPECT_THAT(said("wangdao", 6), HasSubstr("no entry"));
  EXPECT_THAT(said("wangdao", 4, "nextval"), HasSubstr("nextval[5] = nextval[2] = 0."));
  EXPECT_THAT(said("wikipedia", 5), HasSubstr("T[5] = 2. W[2] ≠ W[5], so this value stays."));
}

}  // namespace
}  // namespace kmpviz::kmp
