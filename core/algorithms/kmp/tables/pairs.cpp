#include "core/algorithms/kmp/tables/pairs.hpp"

#include <algorithm>
#include <string>

#include "core/scene/cells.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

struct PairTexts {
  std::string size;
  std::string prefix;
  std::string suffix;
  std::string sign;
};

void draw_pair(Pen& pen, Rect row, const PairTexts& texts, const TextStyle& style) {
  constexpr double kSizeWidth = 40;
  constexpr double kSignWidth = 20;
  pen.fit(row.take_left(kSizeWidth, space::kTight), Align::Centre, texts.size, style);
  pen.fit(row.take_right(kSignWidth), Align::Centre, texts.sign, style);
  pen.fit(row.take_left((row.width - space::kMedium) / 2, space::kMedium), Align::Left,
          texts.prefix, style);
  pen.fit(row, Align::Left, texts.suffix, style);
}

}  // namespace

void draw_pairs(Pen& pen, Rect rect, const PairedPart& part, const Frame& frame) {
  constexpr double kHeaderHeight = 18;
  constexpr double kShortestRow = 15;
  constexpr double kTallestRow = 28;
  constexpr double kLargestText = 18;
  constexpr double kTextShare = 0.88;  // of a row's height
  constexpr double kScrollHintSize = 12;
  constexpr double kRoundingSlack = 1e-6;
  const int count = part.length - 1;
  if (count <= 0) {
    pen.paragraph(rect, pen.words("hand.nothing"), kNoteStyle);
    return;
  }
  draw_pair(pen, rect.take_top(kHeaderHeight),
            {pen.words("hand.size"), pen.words("hand.prefixes"), pen.words("hand.suffixes"), ""},
            {text_size::kTiny, Ink::Muted});
  const double height = std::clamp(rect.height / count, kShortestRow, kTallestRow);
  const bool scrolls = count * height > rect.height + kRoundingSlack;
  const Rect hint = scrolls ? rect.take_bottom(kShortestRow) : Rect{};
  const int rows = confine(static_cast<int>(rect.height / height + kRoundingSlack), 0, count);
  const int longest = part.longest_border;
  // Until the user scrolls, the list ends two rows after the longest border.
  const int first = confine(frame.scroll.value_or(longest + 2 - rows), 0, count - rows);
  pen.scene.list = rect;
  pen.scene.list_first = first;
  pen.scene.list_limit = count - rows;
  pen.scene.list_rows = rows;
  if (rows < count) {
    pen.fit(hint, Align::Centre,
            pen.words(frame.exported ? "hand.part" : "hand.scroll",
                      {{"first", first + 1}, {"last", first + rows}, {"count", count}}),
            {kScrollHintSize, Ink::Muted});
  }

  for (int size = first + 1; size <= first + rows; size++) {
    const Rect row = rect.take_top(height);
    const bool is_border = part.is_border(size);
    if (is_border) {
      pen.box(row.inset(0, stroke::kHair / 2), Ink::BorderTint,
              size == longest ? Ink::Border : Ink::None, corner::kSmall, stroke::kThin);
    }
    draw_pair(pen, row,
              {std::to_string(size), excerpt(part.pattern, 0, size, kLongestInPair),
               excerpt(part.pattern, part.length - size, part.length, kLongestInPair),
               is_border ? "=" : "≠"},
              {std::min(kLargestText, height * kTextShare), is_border ? Ink::Text : Ink::Muted,
               size == longest ? Font::MonoBold : Font::Mono});
  }
}

}  // namespace kmpviz
