#include <algorithm>
#include <vector>

#include "core/algorithms/kmp/tables/pairs.hpp"
#include "core/algorithms/kmp/tables/parts.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// The start of the pattern that the selected entry is about.
struct SelectedPart {
  int length = 0;
  std::vector<int> borders;  // their lengths, rising, without the empty one

  int longest_border() const { return borders.empty() ? 0 : borders.back(); }
};

std::string conclusion(const TablesStage& stage, const SelectedPart& part) {
  const auto [row, index] = stage.selected;
  const Derivation& derivation = stage.derivation;
  const BookRows& book_rows = stage.book_rows();
  const Words& words = stage.pen.words;
  const int longest = part.longest_border();
  Args args{{"length", longest},
            {"k", index + row.base},
            {"value", derivation.value(row, index)},
            {"entry", book_rows.entry_name(stage.selected)}};
  if (holds_slides(row)) {
    const int landing = derivation.value(table_behind(row), index);
    args.emplace_back("landing", landing < 0 ? "(-1)" : std::to_string(landing));
    return words("hand.slide", args);
  }
  if (part.length == 0) return words("hand.first", args);
  if (row.convention == Convention::PrefixMinusOne) return words("hand.minus_one", args);
  if (row.convention == Convention::Nextval && index < stage.pattern().size()) {
    args.emplace_back("landing", book_rows.landing_name(std::to_string(index + row.base)));
    args.emplace_back("t", longest + row.base);
    args.emplace_back("inherited", book_rows.entry_name({row, longest}));
    const bool kept = derivation.tables[Convention::Nextval].at(index) == longest;
    return words(kept ? "hand.kept" : "hand.skipped", args);
  }
  return words(row.base == 1 && !includes_own_symbol(row) ? "hand.plus_one" : "hand.length", args);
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
  const ConventionRow row = stage.selected.row;
  pen.fit(rect.take_top(kTitleHeight, space::kHair), Align::Left,
          stage.book_rows().title(row, words), {kTitleSize});
  const auto aspect = [&](const std::string& text, Ink ink) {
    const Rect room{rect.x, rect.y, rect.width, kAspectHeight};
    rect.take_top(pen.paragraph(room, text, {text_size::kSmall, ink}), space::kHair);
  };
  // One book's rows have their definitions beside them.
  const bool introduces = !stage.book_rows().is_one_book();
  if (introduces) aspect(words("row." + row_name(row) + ".is"), Ink::Text);
  aspect(stage.book_rows().rule(row, words), Ink::Text);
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
                {{"entry", stage.book_rows().entry_name(stage.selected)},
                 {"first", base},
                 {"last", part.length - 1 + base},
                 {"part", excerpt(stage.pattern(), 0, part.length, kLongestInPair)}}),
          {text_size::kNote});
  draw_pairs(pen, rect,
             {stage.pattern(), part.length, part.longest_border(),
              [&](int size) { return std::ranges::binary_search(part.borders, size); }},
             stage.frame);
}

}  // namespace kmpviz
