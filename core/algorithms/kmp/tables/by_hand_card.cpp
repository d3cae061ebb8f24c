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
  std::vector<int> borders;  // their lengths, longest first, without the empty one

  int longest_border() const { return borders.empty() ? 0 : borders.front(); }
};

SelectedPart selected_part(const TablesStage& stage) {
  const auto& prefix = stage.derivation.tables[Convention::Prefix];
  SelectedPart part{stage.selected_length()};
  for (int border = part.length; border > 0 && prefix[border - 1] > 0;) {
    border = prefix[border - 1];
    part.borders.push_back(border);
  }
  return part;
}

std::string conclusion(const TablesStage& stage, const SelectedPart& part) {
  const auto [row, index] = stage.selected;
  const Derivation& derivation = stage.derivation;
  const Words& words = stage.pen.words;
  const int longest = part.longest_border();
  const bool is_nextval = row == TableRow::Nextval0 || row == TableRow::Nextval1;
  Args args{
      {"length", longest}, {"k", index + base_of(row)}, {"value", derivation.value(row, index)}};
  if (holds_slides(row)) {
    const TableRow source = row == TableRow::NextSlide ? TableRow::Next0 : TableRow::Nextval0;
    const int landing = derivation.value(source, index);
    args.emplace_back("landing", landing < 0 ? "(-1)" : std::to_string(landing));
    args.emplace_back("next", row == TableRow::NextSlide ? "next" : "nextval");
    return words("hand.slide", args);
  }
  if (part.length == 0) return words("hand.first", args);
  std::string key = row == TableRow::MinusOne ? "hand.minus_one" : "hand.length";
  if (base_of(row) == 1) key = "hand.plus_one";
  if (is_nextval && derivation.value(TableRow::Nextval0, index) != longest) {
    args.emplace_back("symbol", visible_symbol(stage.pattern().at(index)));
    args.emplace_back("t", longest + base_of(row));
    key = "hand.skipped";
  }
  return words(key, args);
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
    const bool is_border = std::ranges::binary_search(part.borders, size, std::greater());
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
  pen.fit(rect.take_top(kTitleHeight, space::kHair), Align::Left, row_title(row, words),
          {kTitleSize});
  for (const char* aspect : {".is", ".rule", ".users"}) {
    const Rect room{rect.x, rect.y, rect.width, kAspectHeight};
    const TextStyle style{text_size::kSmall,
                          aspect == std::string_view(".users") ? Ink::Muted : Ink::Text};
    rect.take_top(pen.paragraph(room, words("row." + kTableRowNames[row] + aspect), style),
                  space::kHair);
  }
  pen.rule(rect.take_top(stroke::kHair + 2 * space::kHair).inset(0, space::kHair));

  pen.paragraph(
      rect.take_bottom(kCostHeight),
      words("hand.cost", {{"slow", grouped(comparisons_by_hand)},
                          {"fast", grouped(stage.derivation.tables.prefix_comparisons())}}),
      {text_size::kSmall, Ink::Muted}, Standing::Middle);
  const SelectedPart part = selected_part(stage);
  pen.paragraph(rect.take_bottom(kConclusionHeight), conclusion(stage, part),
                {text_size::kNote, Ink::Border}, Standing::Middle);
  const int base = base_of(row);
  pen.fit(rect.take_top(row_height::kLine), Align::Left,
          words(part.length > 0 ? "hand.title" : "hand.title_empty",
                {{"k", stage.selected.index + base},
                 {"first", base},
                 {"last", part.length - 1 + base},
                 {"part", excerpt(stage.pattern(), 0, part.length, kLongestExcerpt)}}),
          {text_size::kNote});
  draw_pairs(stage, rect, part);
}

}  // namespace kmpviz
