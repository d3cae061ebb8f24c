#include "core/lesson/playing.hpp"
#include "core/modes/mode.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

std::vector<int> stops_in(const Slide& slide, int most = 1000) {
  return stops_of(slide, *make_replay(slide.problem, slide.mode), most);
}

const Problem kClassicProblem{Text("aabaabaafa"), Text("aabaaf")};

TEST(SlideStops, AreThoseOfThePaceAndBothEnds) {
  const auto replay = make_replay(kClassicProblem, Mode::Steps);
  for (const Pace pace : kPaceNames.values()) {
    for (int first = 0; first < replay->last_step(); first += 3) {
      const int last = std::min(first + 11, replay->last_step());
      const Slide slide{.problem = kClassicProblem, .step = first, .last_step = last, .pace = pace};
      std::vector<int> expected;
      for (int step = first; step <= last; step++) {
        if (step == first || step == last || replay->stop_after(step, 0, pace) == step)
          expected.push_back(step);
        ASSERT_EQ(stop_in_slide(slide, *replay, step, 0), expected.back());
      }
      ASSERT_EQ(stops_of(slide, *replay, 1000), expected);
      for (std::size_t k = 1; k < expected.size(); k++)
        ASSERT_EQ(stop_in_slide(slide, *replay, expected[k], -1), expected[k - 1]);
      ASSERT_EQ(stop_in_slide(slide, *replay, first, 1000), last);
    }
  }
}

TEST(SlideStops, StayWithinTheRunAndTheLimit) {
  EXPECT_THAT(stops_in({.problem = kClassicProblem, .step = 55, .last_step = 99}),
              ElementsAre(55, 56));
  EXPECT_THAT(stops_in({.problem = kClassicProblem, .step = 99}), ElementsAre(56));
  EXPECT_THAT(stops_in({.problem = kClassicProblem}, 3), ElementsAre(0, 1, 2));
  EXPECT_THAT(stops_in({.text_only = true}), ElementsAre(0));
}

}  // namespace
}  // namespace kmpviz
