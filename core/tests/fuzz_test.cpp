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

}  // namespace
}  // namespace kmpviz
