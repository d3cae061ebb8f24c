// The pictures of a jump, and how they stand up to a projector and to long patterns.
#include <ranges>
#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/model/moment.hpp"
#include "core/scene/cells.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

using testing::Contains;
using testing::IsSupersetOf;

const Problem kClassic{Text("aabaabaafa"), Text("aabaaf")};

Scene presented(const Replay& replay, const Frame& frame) {
  Pen pen(real_fonts(), kEnglish);
  draw_replay(pen, Screen({1280, 720}, {.caption = true, .side = false}), replay, frame);
  return pen.scene;
}

std::vector<Rect> boxes_filled(const Scene& scene, Ink fill) {
  std::vector<Rect> boxes;
  for (const auto& shape : scene.shapes) {
    if (const auto* box = std::get_if<Box>(&shape); box != nullptr && box->fill == fill)
      boxes.push_back(box->rect);
  }
  return boxes;
}

std::string fibonacci_word(std::size_t length) {
  std::string shorter = "a";
  std::string word = "ab";
  while (word.size() < length) word += std::exchange(shorter, word);
  return word.substr(0, length);
}

TEST(Proofs, ShowEachSkippedSlideAndItsClash) {
  const auto texts = texts_in(scene_of(kClassic, Mode::Steps, {.step = 43, .why = true}));
  EXPECT_THAT(texts, IsSupersetOf(
                         {"slide 1", "aaba ≠ abaa", "slide 2", "aab ≠ baa", "slide 3", "aa = aa"}));
  EXPECT_THAT(texts, Contains(HasSubstr("never compared")));
  EXPECT_THAT(texts_in(scene_of(kClassic, Mode::Steps, {.step = 43})), Not(Contains("slide 1")));
}

TEST(Proofs, CountTheSlidesThatHaveNoRow) {
  const auto replay = make_replay({Text("abcdefghijkx"), Text("abcdefghijkl")}, Mode::Steps);
  const int step = replay->searched()->trace.when(Phase::Search, &Counts::jumps, 1).step;
  EXPECT_THAT(texts_in(presented(*replay, {.step = step, .why = true})),
              IsSupersetOf({"slide 2", "… and 8 more: slides 3 to 10 fail too", "slide 11"}));
}

TEST(Proofs, SayWhyTheTableLooksItselfUp) {
  const auto replay = make_replay(
      {Text(), Text("abacababc"), Options().in_book(book_named("wangdao"))}, Mode::Steps);
  EXPECT_THAT(texts_in(presented(*replay, {.step = 27, .why = true})),
              IsSupersetOf({"the two aba matched", "both copies of aba are equal",
                            "so this a is not compared again", "j=4 aba", "j=2 a"}));
}

TEST(Proofs, KeepTheLinksThatHaveFailed) {
  const Scene scene = scene_of({Text(), Text("abababca")}, Mode::Steps, {.step = 25});
  for (const char* link : {"j=4 abab", "j=2 ab", "j=0 (empty)"}) {
    const auto label = std::ranges::find(scene.labels, link, &Label::text);
    ASSERT_NE(label, scene.labels.end()) << link;
    EXPECT_TRUE(std::ranges::any_of(boxes_filled(scene, Ink::UnequalTint),
                                    [&](const Rect& box) { return box.contains(label->box); }));
  }
}

TEST(Proofs, SurviveZooming) {
  EXPECT_THAT(
      texts_in(scene_of(kClassic, Mode::Steps, {.step = 43, .zoom = kLargestZoom, .why = true})),
      IsSupersetOf({"before", "slide 1", "slide 2", "slide 3"}));
}

TEST(BackRow, SeesLargerCellsThanTheWindowHas) {
  const auto area = [](const Scene& scene) {
    const Rect cell = boxes_filled(scene, Ink::EqualTint).front();
    return cell.width * cell.height;
  };
  // In the window a unit is a pixel, and in a presentation it is more.
  const double scale = Screen({1280, 720}, {.caption = true, .side = false}).scale;
  EXPECT_GT(scale * scale * area(presented(*make_replay(kClassic, Mode::Steps), {.step = 42})),
            1.4 * area(scene_of(kClassic, Mode::Steps, {.step = 42})));
}

TEST(BackRow, SeesBothEndsOfEveryJump) {
  for (const int length : {40, 200}) {
    const std::string word = fibonacci_word(length);
    const auto replay =
        make_replay({Text(word.substr(0, length - 1) + "c" + word), Text(word)}, Mode::Steps);
    const kmpviz::Run& run = *replay->searched();
    for (Moment moment(run, 0); !moment.is_last(); moment.advance()) {
      if (moment.now.kind() != Kind::Jump) continue;
      const Scene scene = presented(*replay, {.step = moment.now.step, .why = true});
      for (const int column : {moment.before.shift, moment.now.shift, moment.now.i})
        ASSERT_TRUE(scene.columns.shows(column)) << length << " step " << moment.now.step;
      ASSERT_LT(scene.columns.x(moment.before.shift), scene.columns.x(moment.now.shift));
      ASSERT_EQ(layout_fault(scene, {0, 0, 1280, 720}), "")
          << length << " step " << moment.now.step;
    }
  }
}

TEST(BackRow, SeesNoSignOnASymbol) {
  for (const char* symbol : {"W", "海", "\u00A0"}) {
    for (const Size size :
         {Size{25, 26}, Size{36, 20}, Size{25, 52}, Size{62, 52}, Size{96, 100}}) {
      Pen pen(real_fonts(), kEnglish);
      draw_symbol_cell(pen, {0, 0, size.width, size.height}, std::string(symbol), Look::Unequal);
      for (const auto& shape : pen.scene.shapes | std::views::drop(1)) {
        for (const Point point : std::get<Path>(shape).points)
          ASSERT_FALSE(pen.scene.labels.at(0).box.inset(0.01, 0.01).contains(point))
              << symbol << size.width;
      }
    }
  }
}

TEST(BackRow, SeesPointersTogetherAtACoarserPace) {
  const int match = record_run(kClassic).trace.when(Phase::Search, &Counts::matches, 1).step;
  const Scene scene = scene_of(kClassic, Mode::Steps, {.step = match, .pace = Pace::Comparisons});
  const auto x_of = [&](const char* text) {
    return std::ranges::find(scene.labels, text, &Label::text)->box.centre().x;
  };
  ASSERT_THAT(texts_in(scene), IsSupersetOf({"i = 8 → 9", "j = 6"}));
  EXPECT_NEAR(x_of("i = 8 → 9"), x_of("j = 6"), 15);
}

TEST(ZoomedOut, ProseIsAParagraphWithItsMatchesMarked) {
  const Problem problem{
      Text(repeated("to be or not to be, that is the question. ", 10)), Text("not"), {.all = true}};
  const Scene scene =
      scene_of(problem, Mode::Steps, {.step = record_run(problem).trace.last().step, .zoom = -4});
  EXPECT_THAT(texts_in(scene),
              Contains(testing::StartsWith("to be or not to be, that is the question. ")));
  EXPECT_EQ(boxes_filled(scene, Ink::EqualTint).size(), 10U);
}

}  // namespace
}  // namespace kmpviz
