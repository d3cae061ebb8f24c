#include "core/modes/code/examples.hpp"
#include "core/random.hpp"
#include "core/tests/fuzz/exercise.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

TEST(FuzzTarget, DrawsUnderAnyChoiceOfOptionsAndView) {
  Random random(3);
  for (int round = 0; round < 300; round++) {
    std::string bytes;
    for (int k = 0; k < 6; k++)
      bytes += static_cast<char>(k == 1 ? random.below(12) : random.below(256));
    for (int k = random.between(20, 90); k > 0; k--) bytes += "aaab 0"[random.below(6)];
    EXPECT_GT(exercise_with(bytes), 0);
  }
}

TEST(FuzzTarget, DrawsNoNameAtANegativeSizeInALowCell) {
  using namespace std::string_view_literals;
  EXPECT_GT(exercise_with("\xDD\xFF\xFF\0\xA1\xA1\xA1\xA1\0\0\x06\x01[,\xF5\xFF"sv), 0);
}

TEST(FuzzTarget, TakesAnyMixOfWhatTheReadersLookFor) {
  const std::vector<std::string> pieces{">s\n", "ACgt",   "\r\n",   "\r",     ";",      " ",  ", ",
                                        "\"",   "s = ",   "p = ",   "[",      "]",      "12", "a",
                                        "A",    "\u00A0", "\u200B", "\uFEFF", "\u0301", "İ",  "ǰ",
                                        "ß",    "串",     "\x1B",   "\\"};
  Random random(5);
  for (int round = 0; round < 600; round++) {
    std::string bytes;
    for (int k = 0; k < 6; k++)
      bytes += static_cast<char>(k == 1 ? random.below(6) : random.below(256));
    for (int k = random.between(2, 12); k > 0; k--)
      bytes += pieces[random.below(static_cast<int>(pieces.size()))];
    EXPECT_NO_THROW(exercise_with(bytes)) << testing::PrintToString(bytes);
  }
}

TEST(FuzzTarget, TakesProgramsWithTheirWordsMixedUp) {
  Random random(7);
  for (std::string program : programs_with_a_bug()) {
    const auto somewhere = [&] {
      return program.find_first_of(" ([", random.below(static_cast<int>(program.size()) - 40));
    };
    for (int round = 0; round < 4; round++) {
      const std::size_t from = somewhere();
      const std::string piece =
          program.substr(from, program.find_first_of(" )];", from + 1) - from);
      EXPECT_GT(exercise_source(std::string(program).insert(somewhere(), piece)), 0);
    }
  }
}

}  // namespace
}  // namespace kmpviz
