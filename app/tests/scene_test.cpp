
#include <set>
#include "app/render/fonts.hpp"
#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/lesson/lesson.hpp"
#include "core/modes/mode.hpp"
#include "core/screen/screen.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {
namespace {

#ifdef KMPVIZ_SANITIZED
constexpr int kStepsLookedAt = 1;
#else
constexpr int kStepsLookedAt = 60;
#endif

std::vector<Problem> awkward_problems() {
  std::vector<Problem> problems;
  const std::vector<std::pair<std::string, std::string>> inputs{
      {"aabaabaafa", "aabaaf"},
      {"", ""},
      {"ab", ""},
      {"", "ab"},
      {"ba", "a"},
      {"ab", "abcaabbabcaac"},
      {"aaabaaaabaaaaaab", "aaaab"},
      {"上海自来上海自来水来自海上", "上海自来水来自海上"},
      {"👨‍👩‍👧\u00A0👨‍👩‍👧\u00A0👨‍👩‍👧 \t\u200B",
       "👨‍👩‍👧\u00A0👨‍👩‍👧 "},
      {repeated("abaabab", 200), repeated("abaab", 40)},
      {repeated("ab", 60'000) + "c", "ababc"}};
  for (const auto& [text, pattern] : inputs) {
    for (const std::string& algorithm : names_for_one_pattern()) {
      const int variant = static_cast<int>(problems.size() + text.size());
      problems.push_back({Text(text), Text(pattern), {algorithm, variant % 2, variant % 3 == 0}});
    }
  }
  return problems;
}

// The modes of a Show menu have one layout for all forms, and nextval's adds to it.
bool repeats_another(const Problem& problem, Mode mode) {
  const std::string& algorithm = problem.options.algorithm;
  return info_of(mode).tab != mode && algorithm != "prefix" && algorithm != "nextval";
}

// Their steps differ little too, but for the last two.
int step_before(int step, const Replay& replay, Mode mode) {
  constexpr int kFewSteps = std::min(kStepsLookedAt, 6);
  const int last = replay.last_step();
  if (info_of(mode).tab == mode) return step - last / kStepsLookedAt - 1;
  return step == last ? step - 1 : step - last / kFewSteps - 1;
}

// The last step is the fullest, so it is drawn at every size in both languages. Neighbouring steps
// differ little, so the others take turns, which keeps the test short.
std::vector<std::pair<Size, Language>> displays_for(bool is_last_step, int turn) {
  std::vector<std::pair<Size, Language>> displays;
  for (const Size size : {Size{1024, 768}, Size{1280, 720}, Size{1920, 1080}})
    for (const Language language : kLanguageNames.values()) displays.emplace_back(size, language);
  if (is_last_step) return displays;
  return {displays[turn % displays.size()]};
}

class Layout : public testing::TestWithParam<Mode> {};

TEST_P(Layout, HasNoLabelOverAnotherOrOutOfView) {
  const std::array<ScreenParts, 4> layouts{
      {{.controls = true},
       {.controls = true, .caption = true, .zoom = kLargestZoom},
       {.caption = true, .side = false},
       {.zoom = -4}}};
  for (const Problem& problem : awkward_problems()) {
    if (repeats_another(problem, GetParam())) continue;
    const auto replay = make_replay(problem, GetParam());
    int turn = 0;
    for (int step = replay->last_step(); step >= 0; step = step_before(step, *replay, GetParam())) {
      for (const ScreenParts& parts : layouts) {
        for (const auto& [size, language] : displays_for(step == replay->last_step(), turn++)) {
          const Screen screen(size, parts);
          Pen pen(real_fonts(), Words(language));
          draw_replay(pen, screen, *replay,
                      {.step = step,
                       .zoom = parts.zoom,
                       .pace = parts.caption ? Pace::Comparisons : Pace::Statements,
                       .why = (language == Language::English) == (size.width == 1280),
                       .passes = GetParam() == Mode::Compare && step % 3 == 1});
          ASSERT_EQ(layout_fault(pen.scene, screen.whole), "")
              << problem.pattern.utf8() << " " << problem.options.algorithm << " step " << step
              << " at " << size.width << " layout " << &parts - layouts.data();
        }
      }
      // With five turns to a step, each layout meets each of the six displays.
      turn++;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Modes, Layout,
                         testing::Values(Mode::Steps, Mode::Tables, Mode::Compare, Mode::Borders,
                                         Mode::Linear, Mode::LinearTable),
                         [](const auto& named) {
                           std::string name = kModeNames[named.param];
                           std::erase(name, '-');
                           return name;
                         });

// On inputs of the size that books print, there is room for every word.
TEST_P(Layout, LeavesOutAndCutsShortNothingOnAUsualInput) {
  for (const LessonPage& page : examples().pages) {
    const View& example = view_of(page);
    for (const std::string& algorithm : names_for_one_pattern()) {
      Problem problem = example.problem;
      problem.options.algorithm = algorithm;
      if (repeats_another(problem, GetParam())) continue;
      const auto replay = make_replay(problem, GetParam());
      for (int step = replay->last_step(); step >= 0;
           step -= replay->last_step() / kStepsLookedAt + 1) {
        const Language language =
            kLanguageNames.values().at((step + algorithm.size()) % kLanguageNames.size());
        const bool presents = step % 3 == 0;
        Pen pen(real_fonts(), Words(language));
        draw_replay(
            pen, Screen({1280, 720}, {.controls = !presents, .caption = true, .side = !presents}),
            *replay, {.step = step, .why = problem.pattern.size() % 2 == 0 || step % 2 == 0});
        ASSERT_THAT(pen.scene.lost, testing::IsEmpty())
            << problem.pattern.utf8() << " " << algorithm << " step " << step;
      }
    }
  }
}

class TablesLayout : public testing::TestWithParam<std::string> {
 protected:
  static Scene expect_room(const Replay& replay, const Frame& frame, Language language) {
    const Screen screen({1280, 720}, {.controls = true});
    Pen pen(real_fonts(), Words(language));
    draw_replay(pen, screen, replay, frame);
    const Options& options = replay.problem().options;
    SCOPED_TRACE(options.algorithm + " from " + std::to_string(options.base) + ", step " +
                 std::to_string(frame.step) + ", " + kLanguageNames[language]);
    EXPECT_EQ(layout_fault(pen.scene, screen.whole), "");
    EXPECT_THAT(pen.scene.lost, testing::IsEmpty());
    return pen.scene;
  }
};

TEST_P(TablesLayout, HasRoomForEveryTopicAndRow) {
  const Options options = Options().in_book(book_named(GetParam()));
  for (const std::string& pattern : {std::string("aabaaf"), repeated("abaab", 8)}) {
    const auto replay = make_replay({Text(), Text(pattern), options}, Mode::Tables);
    for (const Language language : kLanguageNames.values()) {
      // A topic's last step shows the most.
      for (int step = 1; step < replay->last_step(); step = replay->next_landmark(step, 1))
        expect_room(*replay, {.step = replay->next_landmark(step, 1) - 1}, language);
      expect_room(*replay, {.step = replay->last_step()}, language);
      std::set<std::string> rows;
      for (const Hotspot& cell : expect_room(*replay, {}, language).hotspots) rows.insert(cell.row);
      for (const std::string& row : rows)
        expect_room(*replay, {.selected = TablesCell{row, 4}}, language);
    }
  }
}

TEST_P(TablesLayout, HasRoomForAFormAndABaseChosenByHand) {
  Options options{.all = true, .book = GetParam()};
  for (const std::string& algorithm : names_for_one_pattern()) {
    if (!is_kmp(algorithm_named(algorithm))) continue;
    options.algorithm = algorithm;
    for (const int base : {0, 1}) {
      options.base = base;
      const auto replay = make_replay({Text(), Text("aab"), options}, Mode::Tables);
      const Language language = kLanguageNames.values().at((base + algorithm.size()) % 2);
      for (const int step : {0, replay->last_step() - 1, replay->last_step()})
        expect_room(*replay, {.step = step}, language);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Books, TablesLayout, testing::ValuesIn(book_names()),
                         [](const auto& named) { return named.param; });

TEST(Scenes, NoteTheTextThatFindsNoRoom) {
  Pen pen(real_fonts(), kEnglish);
  pen.fit({0, 0, 200, 20}, Align::Left, "fits", {});
  pen.fit({0, 30, 20, 20}, Align::Left, "is cut short", {});
  pen.paragraph({0, 60, 40, 20}, "needs many more lines than there are", {});
  pen.text_where_free({{{10, 10}, 0, 200}}, "would overlap", {});
  EXPECT_THAT(pen.scene.lost,
              ElementsAre("is cut short", "needs many more lines than there are", "would overlap"));
}

TEST(Scenes, KeepAnEquationOnOneLine) {
  const Pen pen(real_fonts(), kEnglish);
  EXPECT_THAT(pen.wrap("so next[3] = 1", pen.width("so next[3] = ", {}), {}),
              ElementsAre("so", "next[3] = 1"));
}

TEST(Scenes, ShowWhyAJumpIsSafe) {
  const Scene scene = scene_of({Text("aabaabaafa"), Text("aabaaf")}, Mode::Steps, {.step = 43});
  EXPECT_THAT(texts_in(scene), testing::IsSupersetOf({"i = 5", "j = 2", "slide 3", "prefix aa",
                                                      "suffix aa", "before", "next"}));
  const auto x_of = [&](const char* text) {
    return std::ranges::find(scene.labels, text, &Label::text)->box.centre().x;
  };
  EXPECT_NEAR(x_of("i = 5"), x_of("5"), 0.01);
  EXPECT_NEAR(x_of("j = 2"), x_of("5"), 0.01);
}

TEST(Scenes, OfALongTextKeepAJumpsPrefixInView) {
  const Problem problem{Text("abcaabbabcab" + repeated("x", 60)), Text("abcaabbabcaac")};
  EXPECT_THAT(texts_in(scene_of(problem, Mode::Steps, {.step = 89})),
              testing::IsSupersetOf({"prefix abca", "suffix abca", "i = 11"}));
}

TEST(Scenes, ShowNextAboveNextvalWhileItIsBuilt) {
  const Problem problem{Text(), Text("aaaab"), {"nextval"}};
  const Scene scene =
      scene_of(problem, Mode::Steps, {.step = record_run(problem).trace.search_start() - 1});
  const auto row_of = [&](const char* name) {
    const double y = std::ranges::find(scene.labels, name, &Label::text)->box.centre().y;
    std::string row;
    for (const Label& label : scene.labels) {
      if (std::abs(label.box.centre().y - y) < 0.01 && label.style.font != Font::Interface)
        row += label.text + " ";
    }
    return row;
  };
  EXPECT_THAT(row_of("next"), testing::StartsWith("next -1 0 1 2 3 "));
  EXPECT_THAT(row_of("nextval"), testing::StartsWith("nextval -1 -1 -1 -1 3 "));
}

TEST(Scenes, HideTheChainFromAPrediction) {
  const Problem problem{Text(), Text("abababca")};
  EXPECT_THAT(texts_in(scene_of(problem, Mode::Steps, {.step = 21})),
              testing::IsSupersetOf({"j=4 abab", "j=2 ab", "j=0 (empty)"}));
  EXPECT_THAT(texts_in(scene_of(problem, Mode::Steps, {.step = 21, .conceal = true})),
              Not(testing::Contains("j=2 ab")));
}

TEST(Scenes, OfALongTextFollowIAndStaySmall) {
  const Problem problem{Text(repeated("abcd", 50'000) + "x"), Text("x"), {"next"}};
  const Scene scene = scene_of(problem, Mode::Steps, {.step = 3 + 3 * 123'456});
  EXPECT_THAT(texts_in(scene), testing::Contains("i = 123456"));
  EXPECT_LT(scene.labels.size() + scene.shapes.size(), 300U);
  EXPECT_FALSE(
      scene_of(problem, Mode::Steps, {.step = 9, .zoom = kSmallestZoom}).columns.scrolls());
}

TEST(Scenes, ShowTheCodePointOfASymbolThatNoFontHas) {
  EXPECT_THAT(texts_in(scene_of({Text(), Text("\U00013000")}, Mode::Steps, {})),
              testing::Contains("13000"));
}

TEST(Scenes, WorkASelectedCellByHand) {
  const Scene scene =
      scene_of({Text(), Text("aabaaf")}, Mode::Tables, {.selected = TablesCell{"next1", 5}});
  EXPECT_THAT(texts_in(scene), testing::IsSupersetOf({"aab", "baa", "aaba", "abaa",
                                                      "next[6] by hand: p[1..5] = \"aabaa\""}));
}

TEST(Scenes, OfTheTablesPutABooksRowUnderItsOwnIndex) {
  const Scene scene = scene_of(
      {Text(), Text("ababaaababaa"), Options().in_book(book_named("wangdao"))}, Mode::Tables, {});
  const auto row_of = [&](const char* name) {
    const Rect heading = std::ranges::find(scene.labels, name, &Label::text)->box;
    std::string row;
    for (const Label& label : scene.labels) {
      if (std::abs(label.box.centre().y - heading.centre().y) < 2 &&
          label.box.x < scene.columns.right())
        row += label.text + " ";
    }
    return row;
  };
  EXPECT_EQ(row_of("j"), "j 1 2 3 4 5 6 7 8 9 10 11 12 ");
  EXPECT_EQ(row_of("next"), "next 0 1 1 2 3 4 2 2 3 4 5 6 ");
  EXPECT_THAT(texts_in(scene),
              testing::IsSupersetOf({"max{k | 1 < k < j, T[1..k-1] = T[j-k+1..j-1]}",
                                     "next[12] by hand: T[1..11] = \"ababaaababa\""}));
}

TEST(Scenes, TakeACellThatTheTablesLackAsNoSelection) {
  const Problem problem{Text(), Text("aabaaf")};
  for (const TablesCell& cell : {TablesCell{"none", 0}, {"prefix", 6}, {"prefix", -1}}) {
    EXPECT_EQ(texts_in(scene_of(problem, Mode::Tables, {.selected = cell})),
              texts_in(scene_of(problem, Mode::Tables, {})));
  }
}

TEST(Scenes, OfTheTablesShowTheBorderThatAnEntryMeasures) {
  EXPECT_THAT(texts_in(scene_of({Text(), Text("aabaaf")}, Mode::Tables, {.step = 1})),
              testing::IsSupersetOf({"prefix aa", "suffix aa"}));
}

TEST(Timelines, LeadBackToEveryStep) {
  for (const LessonPage& page : examples().pages) {
    const View& view = view_of(page);
    const auto replay = make_replay(view.problem, view.mode);
    const Timeline& timeline = replay->timeline();
    for (int step = 0; step <= timeline.last_step; step++)
      ASSERT_EQ(timeline.step_at(timeline.place_of(step)), step);
  }
}

}  // namespace
}  // namespace kmpviz
