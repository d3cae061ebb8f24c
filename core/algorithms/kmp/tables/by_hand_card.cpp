#include <algorithm>
#include <vector>

#include "core/algorithms/kmp/tables/parts.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr int kLongestExcerpt = 14;  // symbols

// The start of the pattern that the selected entry is about.
struct SelectedPart {
  int length = 0;
  std::vector<int> borders;  // their lengths, rising, without the empty one

  int longest_border() const { return borders.empty() ? 0 : borders.back(); }
};

std::string conclusion(const TablesStage& stage, const SelectedPart& part) {
  const auto [row, index] = stage.selected;
  const Derivation& derivation = stage.derivation;
  const Sheet& sheet = stage.sheet();
  const Words& words = stage.pen.words;
  const int longest = part.longest_border();
  Args args{{"length", longest},
            {"k", index + row.base},
            {"value", derivation.value(row, index)},
            {"entry", sheet.entry_name(stage.selected)}};
  if (holds_slides(row)) {
    const int landing = derivation.value(table_behind(row), index);
    args.emplace_back("landing", landing < 0 ? "(-1)" : std::to_string(landing));
    return words("hand.slide", args);
  }
  if (part.length == 0) return words("hand.first", args);
  if (row.convention == Convention::PrefixMinusOne) return words("hand.minus_one", args);
  if (row.convention == Convention::Nextval && index < stage.pattern().size()) {
    args.emplace_back("landing", sheet.landing_name(std::to_string(index + row.base)));
    args.emplace_back("t", longest + row.base);
    args.emplace_back("inherited", sheet.entry_name({row, longest}));
    const bool kept = derivation.tables[Convention::Nextval].at(index) == longest;
    return words(kept ? "hand.kept" : "hand.skipped", args);
  }
  return words(row.base == 1 && !includes_own_symbol(row) ? "hand.plus_one" : "hand.length", args);
}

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

// Each proper prefix of the part, beside the suffix of the same size.
void draw_pairs(const TablesStage& stage, Rect rect, const SelectedPart& part) {
  constexpr double kHeaderHeight = 18;
  constexpr double kShortestRow = 15;
  constexpr double kTallestRow = 28;
  constexpr double kLargestText = 18;
  constexpr double kTextShare = 0.88;  // of a row's height
  constexpr double kScrollHintSize = 12;
  constexpr double kRoundingSlack = 1e-6;
  Pen& pen = stage.pen;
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
  const int longest = part.longest_border();
  // Until the user scrolls, the list ends two rows after the longest border.
  const int first = confine(stage.view.scroll.value_or(longest + 2 - rows), 0, count - rows);
  pen.scene.list = rect;
  pen.scene.list_first = first;
  pen.scene.list_limit = count - rows;
  if (rows < count) {
    pen.fit(
        hint, Align::Centre,
        pen.words("hand.scroll", {{"first", first + 1}, {"last", first + rows}, {"count", count}}),
        {kScrollHintSize, Ink::Muted});
  }

  for (int size = first + 1; size <= first + rows; size++) {
    const Rect row = rect.take_top(height);
    const bool is_border = std::ranges::binary_search(part.borders, size);
    if (is_border) {
      pen.box(row.inset(0, stroke::kHair / 2), Ink::BorderTint,
              size == longest ? Ink::Border : Ink::None, corner::kSmall, stroke::kThin);
    }
    draw_pair(pen, row,
              {std::to_string(size), excerpt(stage.pattern(), 0, size, kLongestExcerpt),
               excerpt(stage.pattern(), part.length - size, part.length, kLongestExcerpt),
               is_border ? "=" : "≠"},
              {std::min(kLargestText, height * kTextShare), is_border ? Ink::Text : Ink::Muted,
               size == longest ? Font::MonoBold : Font::Mono});
  }
}

}  // namespace

void draw_by_hand(const TablesStage& stage, Rect rect, std::int64_t comparisons_by_hand) {
  constexpr double kTitleHeight = 22;
  constexpr double kTitleSize = 18;
  // Each of these holds two lines.
  constexpr double kAspectHeight = 38;
  constexpr double kConclusionHeight = 39;
  constexpr double kCostHeight = 37;
  Pen& pen = stage.pen;
  const Words& words = pen.words;
  const TableRow row = stage.selected.row;
  pen.fit(rect.take_top(kTitleHeight, space::kHair), Align::Left, stage.sheet().title(row, words),
          {kTitleSize});
  const auto aspect = [&](const std::string& text, Ink ink) {
    const Rect room{rect.x, rect.y, rect.width, kAspectHeight};
    rect.take_top(pen.paragraph(room, text, {text_size::kSmall, ink}), space::kHair);
  };
  // One book's rows have their definitions beside them.
  const bool introduces = !stage.sheet().is_one_book();
  if (introduces) aspect(words("row." + row_name(row) + ".is"), Ink::Text);
  aspect(stage.sheet().rule(row, words), Ink::Text);
  if (introduces) aspect(words("row." + row_name(row) + ".users"), Ink::Muted);
  pen.rule(rect.take_top(stroke::kHair + 2 * space::kHair).inset(0, space::kHair));

  pen.paragraph(
      rect.take_bottom(kCostHeight),
      words("hand.cost", {{"slow", grouped(comparisons_by_hand)},
                          {"fast", grouped(stage.derivation.tables.prefix_comparisons())}}),
      {text_size::kSmall, Ink::Muted}, Standing::Middle);
  const SelectedPart part{stage.selected_length(),
                          stage.derivation.tables.borders(stage.selected_length())};
  pen.paragraph(rect.take_bottom(kConclusionHeight), conclusion(stage, part),
                {text_size::kNote, Ink::Border}, Standing::Middle);
  const int base = row.base;
  pen.fit(rect.take_top(row_height::kLine), Align::Left,
          words(part.length > 0 ? "hand.title" : "hand.title_empty",
                {{"entry", stage.sheet().entry_name(stage.selected)},
                 {"first", base},
                 {"last", part.length - 1 + base},
                 {"part", excerpt(stage.pattern(), 0, part.length, kLongestExcerpt)}}),
          {text_size::kNote});
  draw_pairs(stage, rect, part);
}

}  // namespace kmpviz
