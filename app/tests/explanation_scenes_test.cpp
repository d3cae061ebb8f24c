// The pictures of borders, and of why KMP is linear.
#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"

namespace kmpviz {
namespace {

using testing::IsSupersetOf;

constexpr std::array kExplanations{Mode::Borders, Mode::Linear, Mode::LinearTable};

TEST(Explanations, ShowEachFailedSlideAndTheFit) {
  EXPECT_THAT(texts_in(scene_of({Text(), Text("aabaaf")}, Mode::Borders, {.step = 5})),
              IsSupersetOf({"slide 1", "a ≠ b", "slide 2", "slide 3", "fits: length 2"}));
}

TEST(Explanations, ShowBothCountsAndBothBudgets) {
  const Problem problem{Text("aaaaaaaab"), Text("aaaab")};
  EXPECT_THAT(texts_in(scene_of(problem, Mode::Linear, {.step = 14})),
              IsSupersetOf({"Brute force: 25 comparisons", "KMP: 13 comparisons",
                            "9 of at most n = 9", "4 of at most n = 9"}));
  EXPECT_THAT(texts_in(scene_of(problem, Mode::LinearTable, {.step = 8})),
              IsSupersetOf({"Trying every length: 16 comparisons", "KMP: 7 comparisons",
                            "3 of at most m = 5", "4 of at most m = 5"}));
}

TEST(Explanations, StaySmallOnALongInput) {
  const Problem problem{Text(repeated("a", 40'000)), Text(repeated("a", 20'000) + "b")};
  for (const Mode mode : kExplanations) {
    const auto replay = make_replay(problem, mode);
    for (const int step :
         {0, replay->last_step() / 2, replay->last_step() - 1, replay->last_step()}) {
      Pen pen(real_fonts(), kEnglish);
      draw_replay(pen, Screen({1280, 720}, {.controls = true}), *replay, {.step = step});
      EXPECT_LT(pen.scene.labels.size() + pen.scene.shapes.size(), 1500U)
          << kModeNames[mode] << step;
    }
  }
}

TEST(Explanations, HaveRoomForEveryWordInEveryBook) {
  for (const Book& book : books()) {
    for (const Mode mode : kExplanations) {
      const auto replay =
          make_replay({Text("aabaabaafa"), Text("aabaaf"), Options().in_book(book)}, mode);
      for (const int step : {0, 1, 4, replay->last_step() - 1, replay->last_step()}) {
        for (const Language language : kLanguageNames.values()) {
          const Screen screen({1280, 720}, {.controls = true, .caption = true});
          Pen pen(real_fonts(), Words(language));
          draw_replay(pen, screen, *replay, {.step = step});
          SCOPED_TRACE(book.name + " " + kModeNames[mode] + " " + std::to_string(step));
          ASSERT_EQ(layout_fault(pen.scene, screen.whole), "");
          ASSERT_THAT(pen.scene.lost, testing::IsEmpty());
        }
      }
    }
  }
}

// Which is why the window offers no choice of form there.
TEST(Tables, WithNoBookLookTheSameInEveryForm) {
  for (const int step : {0, 3, 7}) {
    const auto texts = [&](const std::string& algorithm) {
      return texts_in(
          scene_of({Text(), Text("aabaaf"), {algorithm}}, Mode::Tables, {.step = step}));
    };
    for (const char* algorithm : {"bf", "minus-one", "three-branch", "next", "nextval"})
      EXPECT_EQ(texts(algorithm), texts("prefix")) << algorithm;
  }
}

}  // namespace
}  // namespace kmpviz
