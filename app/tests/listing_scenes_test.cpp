// The listing on the side card: its colours and its width.
#include "app/export/svg.hpp"
#include "app/tests/scenes.hpp"
#include "core/listing/colouring.hpp"
#include "core/listing/listing.hpp"

namespace kmpviz {
namespace {

// With <keywords>, {literals} and |comments|.
std::string marked_up(std::string_view line, CodeLanguage language) {
  std::string marked;
  for (const auto& [text, ink] : colour_code(line, language)) {
    std::string_view marks;
    if (ink == Ink::Keyword) marks = "<>";
    if (ink == Ink::Literal) marks = "{}";
    if (ink == Ink::Muted) marks = "||";
    marked.append(marks.substr(0, 1)).append(text).append(marks.substr(marks.size() / 2));
  }
  return marked;
}

TEST(SyntaxColours, MarkWholeWordsOfTheLinesOwnLanguage) {
  using enum CodeLanguage;
  EXPECT_EQ(marked_up("  for (int i2 = 10; iffy and π[0]) // if 1", Cpp),
            "  <for> (<int> i2 = {10}; iffy and π[{0}]) |// if 1|");
  EXPECT_EQ(marked_up("if a // 2 and '#\\'' # x", Python), "<if> a // {2} <and> {'#\\''} |# x|");
  EXPECT_EQ(marked_up("s = \"if \\", Java), "s = {\"if \\}");
  EXPECT_EQ(marked_up("", C), "");
}

TEST(SyntaxColours, LeaveALineOneElementOfAnSvg) {
  Pen pen(real_fonts(), kEnglish);
  for (const double y : {0, 20})
    pen.spans({0, y}, colour_code("if (i <= 1)", CodeLanguage::C), {.font = Font::Mono});
  const auto line = testing::ContainsRegex(
      R"(>if<tspan fill="#1a2230"> \(i &lt;<tspan>=</tspan> </tspan><tspan fill="[^"]*">1<)");
  EXPECT_THAT(svg_elements(pen.scene, Theme::Light), ElementsAre(line, line));
}

void expect_whole_lines(const Replay& replay, const Frame& frame, ScreenParts parts) {
  const kmpviz::Run& run = *replay.searched();
  parts.side_width = replay.side_width(frame);
  const Screen screen({1280, 720}, parts);
  Pen pen(real_fonts(), kEnglish);
  replay.draw_side(pen, screen.side, screen.side_control(), frame);
  std::vector<std::string> rows;
  for (const Label& label : pen.scene.labels) {
    if (label.style.font != Font::Mono || label.align != Align::Left) continue;
    (label.continues ? rows.back() : rows.emplace_back()) += label.text;
    ASSERT_GE(label.style.size, text_size::kTiny);
    ASSERT_TRUE(screen.side.contains(label.box));
  }
  const Listing listing(run, run.trace.state_at(frame.step).phase, frame.code);
  std::vector<std::string> lines;
  for (const Listing::Line& line : listing.lines()) lines.push_back(line.code);
  ASSERT_EQ(rows, lines);
}

void expect_room_for_listing(const Options& options, CodeLanguage language) {
  SCOPED_TRACE(joined({options.book, options.algorithm, kCodeLanguageNames[language]}, " "));
  const auto replay = make_replay({Text(repeated("aabaabaafa", 2)), Text("aabaaf"), options});
  const Frame last{.step = replay->last_step(), .code = language};
  for (const Frame& frame : {Frame{.code = language}, last}) {
    expect_whole_lines(*replay, frame, {.controls = true, .caption = true});
    expect_whole_lines(*replay, frame, {.caption = true});
  }
  Pen pen(real_fonts(), kEnglish);
  const Screen screen({1280, 720}, {.controls = true, .side_width = replay->side_width(last)});
  replay->draw_stage(pen, screen.stage, last);
  EXPECT_FALSE(pen.scene.columns.scrolls());
}

TEST(SideCards, WrapNoListingAndLeaveRoomForTwentySymbols) {
  for (const Book& book : books()) {
    for (Options options : all_options()) {
      if (options.base != book.base || HasFailure()) continue;
      options.book = book.name;
      for (const CodeLanguage language : kCodeLanguageNames.values())
        expect_room_for_listing(options, language);
    }
  }
}

}  // namespace
}  // namespace kmpviz
