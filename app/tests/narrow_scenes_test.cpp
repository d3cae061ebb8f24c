// The pictures on an upright phone.
#include <set>

#include "app/tests/layout_faults.hpp"
#include "app/tests/scenes.hpp"
#include "core/lesson/playing.hpp"

namespace kmpviz {
namespace {

void note_faults(std::set<std::string>& faults, const Replay& replay, const Frame& frame,
                 ScreenParts parts, const Words& words, const std::string& name) {
  for (const bool side_in_front : {false, true}) {
    parts.controls = true;
    parts.side_in_front = side_in_front;
    const Screen screen({390, 844}, parts, 1);
    Pen pen(real_fonts(), words);
    pen.least_size = text_size::kSmall;
    draw_replay(pen, screen, replay, frame);
    if (parts.caption) draw_narrow_caption(pen, screen.caption, parts.title, parts.note);
    for (const std::string& fault : reading_faults(pen.scene, screen.whole))
      faults.insert(joined({name, fault}, side_in_front ? " side: " : ": "));
  }
}

TEST(NarrowPictures, OfEveryAlgorithmAndModeAreReadable) {
  std::set<std::string> faults;
  for (const std::string& algorithm : names_for_one_pattern()) {
    for (const Mode mode : kModeNames.values()) {
      const bool is_its_own = mode == Mode::Steps || mode == Mode::Tables;
      if (mode == Mode::Practice || (!is_its_own && algorithm != "next")) continue;
      const auto replay = make_replay({Text("aabaabaafa"), Text("aabaaf"), {algorithm}}, mode);
      for (int step = 0; step <= replay->last_step(); step++) {
        note_faults(faults, *replay, {.step = step, .why = true}, {},
                    step % 2 == 0 ? kEnglish : kChinese, algorithm + " " + kModeNames[mode]);
      }
    }
  }
  EXPECT_EQ(joined({faults.begin(), faults.end()}, "\n"), "");
}

TEST(NarrowPictures, OfTheAutomatonHoldEveryStateOfABooksExample) {
  const auto replay =
      make_replay({Text("AABACAABABACAA"), Text("ABABAC"), {"automaton"}}, Mode::Steps);
  const Screen screen({390, 844}, {.controls = true}, 1);
  Pen pen(real_fonts(), kEnglish);
  replay->draw_stage(pen, screen.stage, screen.suited({.step = 1}));
  // Each is numbered in the diagram, and over its column of the table.
  EXPECT_EQ(std::ranges::count(pen.scene.labels, "6", &Label::text), 2);
  const auto is_edge_just_written = [](const auto& shape) {
    const auto* path = std::get_if<Path>(&shape);
    return path != nullptr && path->ink == Ink::Equal;
  };
  EXPECT_TRUE(std::ranges::any_of(pen.scene.shapes, is_edge_just_written));
}

}  // namespace
}  // namespace kmpviz
