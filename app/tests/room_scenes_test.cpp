// How the pictures use their room: in the window, and as a lesson's figure.
#include <set>

#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/model/titles.hpp"
#include "core/scene/crop.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

using testing::Contains;
using testing::IsSupersetOf;

constexpr Rect kLessonStage{0, 0, 1250, 460};
constexpr Rect kPhoneStage{0, 0, 378, 380};

Problem usual_problem(const std::string& algorithm = "prefix") {
  return {Text("aabaabaafa"), Text("aabaaf"), {algorithm}};
}

Scene figure_of(const Replay& replay, Frame frame, const Words& words = kEnglish) {
  frame.bare = frame.large = true;
  Pen pen(real_fonts(), words);
  if (frame.narrow) pen.least_size = text_size::kSmall;
  replay.draw_stage(pen, frame.narrow ? kPhoneStage : kLessonStage, frame);
  return pen.scene;
}

Label label_of(const Scene& scene, const std::string& text) {
  const auto label = std::ranges::find(scene.labels, text, &Label::text);
  if (label == scene.labels.end()) throw std::logic_error("no label " + text);
  return *label;
}

Size drawn_size(const Scene& scene) {
  Crop crop;
  crop.keep(scene);
  return crop.size();
}

TEST(LessonFigures, ProveAJumpWithNoTable) {
  const auto replay = make_replay(usual_problem());
  for (const bool narrow : {false, true}) {
    const auto texts = texts_in(
        figure_of(*replay, {.step = 43, .why = true, .narrow = narrow, .hides_table = true}));
    EXPECT_THAT(texts, IsSupersetOf({"before", "slide 1", "slide 2", "slide 3"}));
    EXPECT_THAT(texts, Not(Contains(HasSubstr("next"))));
  }
  EXPECT_THAT(texts_in(figure_of(*replay, {.step = 5, .hides_table = true})), Contains("next"));
}

void expect_bare_and_whole(const Replay& replay, const Frame& frame) {
  const Scene scene = figure_of(replay, frame, frame.step % 2 == 0 ? kEnglish : kChinese);
  EXPECT_EQ(layout_fault(scene, frame.narrow ? kPhoneStage : kLessonStage), "");
  EXPECT_THAT(scene.lost, testing::IsEmpty());
  const std::string all = joined(texts_in(figure_of(replay, frame)), " ");
  for (const char* key : {"legend.match", "cost.known", "borders.definition", "automaton.note",
                          "cost.search.slow.why", "cost.table.slow.why"})
    EXPECT_THAT(all, Not(HasSubstr(kEnglish(key))));
  EXPECT_THAT(all, Not(HasSubstr("never compared")));
  if (const auto* run = replay.searched()) {
    EXPECT_THAT(all, Not(HasSubstr(definition(*run, kEnglish))));
  }
}

TEST(LessonFigures, AreBareAndWholeInEveryMode) {
  for (const std::string& algorithm : names_for_one_pattern()) {
    for (const Mode mode :
         {Mode::Steps, Mode::Borders, Mode::Compare, Mode::Linear, Mode::LinearTable}) {
      if (mode != Mode::Steps && algorithm != "prefix") continue;
      const auto replay = make_replay(usual_problem(algorithm), mode);
      for (int step = 0; step <= replay->last_step() && !HasFailure(); step++) {
        for (const bool narrow : {false, true}) {
          SCOPED_TRACE(joined({algorithm, kModeNames[mode], std::to_string(step)}, " "));
          expect_bare_and_whole(*replay, {.step = step,
                                          .why = true,
                                          .narrow = narrow,
                                          .hides_table = step % 3 == 0,
                                          .passes = mode == Mode::Compare && step % 3 == 1});
        }
      }
    }
  }
}

TEST(LessonFigures, FillTheirStage) {
  const auto expect_filled = [](const Problem& problem, Mode mode, const Frame& frame) {
    const Size size = drawn_size(figure_of(*make_replay(problem, mode), frame));
    EXPECT_GT(size.width, 0.75 * kLessonStage.width) << kModeNames[mode];
    EXPECT_GT(size.height, 0.75 * kLessonStage.height) << kModeNames[mode];
  };
  expect_filled(usual_problem("bf"), Mode::Steps, {.step = 22});
  expect_filled(usual_problem("bf"), Mode::Steps, {.passes = true});
  expect_filled(usual_problem(), Mode::Borders, {.step = 5});
  expect_filled(usual_problem(), Mode::Compare, {.step = 5});
}

TEST(LessonFigures, NameTheLanesForTheBackRow) {
  const Scene scene = figure_of(*make_replay(usual_problem(), Mode::Compare), {.step = 5});
  EXPECT_GE(label_of(scene, "Brute force").style.size, 26);
  EXPECT_GE(label_of(scene, "times compared").style.size, 19);
}

TEST(LessonFigures, ShowEverySymbolOfATablesSlowPath) {
  const auto replay = make_replay({Text(), Text("aaaabc")}, Mode::LinearTable);
  const Scene scene = figure_of(*replay, {.step = replay->last_step() - 1});
  EXPECT_GT(std::ranges::count(scene.labels, "a", &Label::text), 30);
  for (const Label& label : scene.labels) {
    EXPECT_TRUE(label.text != "a" || label.style.size >= 20) << label.style.size;
  }
}

TEST(Stages, KeepTheTextInOnePlaceThroughASearch) {
  for (const std::string& algorithm : names_for_one_pattern()) {
    const Problem problem = usual_problem(algorithm);
    const auto replay = make_replay(problem);
    std::set<double> tops;
    for (int step = replay->searched()->trace.search_start(); step <= replay->last_step(); step++)
      tops.insert(label_of(figure_of(*replay, {.step = step, .why = true}), "0").box.y);
    EXPECT_EQ(tops.size(), 1U) << algorithm;
  }
}

TEST(Stages, OfTheWindowHaveLargeCellsNearTheirMiddle) {
  const Rect stage = Screen({1280, 720}, {.controls = true}).stage;
  const Scene scene = scene_of(usual_problem("bf"), Mode::Steps, {.step = 1});
  EXPECT_GT(label_of(scene, "f").style.size, 40);
  EXPECT_NEAR(label_of(scene, "pattern p").box.centre().y, stage.centre().y, stage.height / 10);
}

TEST(Stages, ShowTheIndicesOnBothSidesOfJ) {
  const auto replay = make_replay(usual_problem("bf"));
  const int step = replay->searched()->trace.when(Phase::Search, &Counts::comparisons, 3).step;
  const Scene scene = figure_of(*replay, {.step = step, .narrow = true});
  ASSERT_THAT(texts_in(scene), Contains("j = 2"));
  for (const char* index : {"1", "3"})
    EXPECT_EQ(std::ranges::count(scene.labels, index, &Label::text), 2) << index;
}

TEST(Lanes, NeverShareAName) {
  for (const Book& book : books()) {
    for (const Words& words : {kEnglish, kChinese}) {
      std::set<std::string> names;
      for (const Algorithm* algorithm : algorithms()) {
        const std::string name = lane_title(*algorithm, Options().in_book(book), words);
        EXPECT_TRUE(names.insert(name).second) << book.name << ": " << name;
      }
    }
  }
}

Scene lazy_automaton(int symbols_read) {
  const auto replay =
      make_replay({Text("jumps over the lazy dog"), Text("jumps over the lazy"), {"automaton"}});
  const Trace& trace = replay->searched()->trace;
  return figure_of(*replay,
                   {.step = trace.when(Phase::Search, &Counts::comparisons, symbols_read).step});
}

TEST(Automata, LabelManyEdgesIntoOneStateOnce) {
  const auto is_edge_label = [](const Label& label) {
    return label.text.starts_with('j') && label.text.find('=') == std::string::npos &&
           label.style.font == Font::MonoBold;
  };
  // The edge from 0, the loop at 1, the shared line, and the name of the table's row.
  for (const int read : {3, 17})
    EXPECT_LE(std::ranges::count_if(lazy_automaton(read).labels, is_edge_label), 4) << read;
}

TEST(Automata, ShowTheRowsThatLeadSomewhere) {
  const Scene scene = lazy_automaton(17);
  std::string rows;
  for (const Label& label : scene.labels) {
    if (label.align == Align::Right && label.style.font == Font::MonoBold) rows += label.text;
  }
  EXPECT_EQ(rows, "jazy");
}

}  // namespace
}  // namespace kmpviz
