#include "core/lesson/playing.hpp"
#include "core/modes/mode.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

std::vector<int> stops_in(const ViewPage& page, int most = 1000) {
  return stops_of(page, *make_replay(page.view.problem), most);
}

const Problem kClassicProblem{Text("aabaabaafa"), Text("aabaaf")};

TEST(PageStops, AreThoseOfThePaceAndBothEnds) {
  const auto replay = make_replay(kClassicProblem, Mode::Steps);
  for (const Pace pace : kPaceNames.values()) {
    for (int first = 0; first < replay->last_step(); first += 3) {
      const int last = std::min(first + 11, replay->last_step());
      const ViewPage page{{.problem = kClassicProblem, .step = first, .pace = pace}, last};
      std::vector<int> expected;
      for (int step = first; step <= last; step++) {
        if (step == first || step == last || replay->stop_after(step, 0, pace) == step)
          expected.push_back(step);
        ASSERT_EQ(stop_in_page(page, *replay, step, 0), expected.back());
      }
      ASSERT_EQ(stops_of(page, *replay, 1000), expected);
      for (std::size_t k = 1; k < expected.size(); k++)
        ASSERT_EQ(stop_in_page(page, *replay, expected[k], -1), expected[k - 1]);
      ASSERT_EQ(stop_in_page(page, *replay, first, 1000), last);
    }
  }
}

TEST(PageStops, StayWithinTheRunAndTheLimit) {
  EXPECT_THAT(stops_in({{.problem = kClassicProblem, .step = 55}, 99}), ElementsAre(55, 56));
  EXPECT_THAT(stops_in({{.problem = kClassicProblem, .step = 99}}), ElementsAre(56));
  EXPECT_THAT(stops_in({{kClassicProblem}}, 3), ElementsAre(0, 1, 2));
}

}  // namespace
}  // namespace kmpviz
