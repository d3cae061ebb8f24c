#include <algorithm>
#include <vector>

#include "core/algorithms/kmp/tables/parts.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// The selected entry is about the borders of the pattern's first `length` symbols.
struct Worked {
  int length = 0;
  std::vector<int> borders;  // their lengths, longest first, without the empty one
};

Worked work_out(const TablesStage& stage) {
  const auto& prefix = stage.derivation.tables[Convention::Prefix];
  Worked worked{stage.selected_state()};
  for (int border = worked.length; border > 0 && prefix[border - 1] > 0;) {
    border = prefix[border - 1];
    worked.borders.push_back(border);
  }
  return worked;
}

std::string conclusion(const TablesStage& stage, const Worked& worked) {
  const auto [row, index] = stage.selected;
  const Derivation& derivation = stage.derivation;
  const Words& words = stage.pen.words;
  const int longest = worked.borders.empty() ? 0 : worked.borders.front();
  const bool is_nextval = row == TableRow::Nextval0 || row == TableRow::Nextval1;
  Args args{
      {"length", longest}, {"k", index + base_of(row)}, {"value", derivation.value(row, index)}};
  if (row >= TableRow::NextSlide) {
    const TableRow source = row == TableRow::NextSlide ? TableRow::Next0 : TableRow::Nextval0;
    const int landing = derivation.value(source, index);
    args.emplace_back("landing", landing < 0 ? "(-1)" : std::to_string(landing));
    args.emplace_back("next", row == TableRow::NextSlide ? "next" : "nextval");
    return words("hand.slide", args);
  }
  if (worked.length == 0) return words("hand.first", args);
  std::string key = row == TableRow::MinusOne ? "hand.minus_one" : "hand.length";
  if (base_of(row) == 1) key = "hand.plus_one";
  if (is_nextval && derivation.value(TableRow::Nextval0, index) != longest) {
    args.emplace_back("symbol", visible_symbol(stage.pattern().at(index)));
    args.emplace_back("t", longest + base_of(row));
    key = "hand.skipped";
  }
  return words(key, args);
}

void draw_pairs(const TablesStage& stage, Rect rect, const Worked& worked) {
  constexpr double kTightRow = 15;
  Pen& pen = stage.pen;
  const int count = worked.length - 1;
  const auto columns = [&](Rect row, const std::array<std::string, 4>& texts,
                           const TextStyle& style) {
    pen.fit(row.take_left(40, 4), Align::Centre, texts[0], style);
    pen.fit(row.take_right(20), Align::Centre, texts[3], style);
    pen.fit(row.take_left(row.width / 2 - 4, 8), Align::Left, texts[1], style);
    pen.fit(row, Align::Left, texts[2], style);
  };
  if (count <= 0) {
    pen.paragraph(rect, pen.words("hand.nothing"), kNoteStyle);
    return;
  }
  columns(rect.take_top(18),
          {pen.words("hand.size"), pen.words("hand.prefixes"), pen.words("hand.suffixes"), ""},
          {13, Ink::Muted});
  const double height = std::clamp(rect.height / count, kTightRow, 28.0);
  const bool scrolls = count * height > rect.height + 1e-6;
  const Rect hint = scrolls ? rect.take_bottom(kTightRow) : Rect{};
  const int rows = confine(static_cast<int>(rect.height / height + 1e-6), 0, count);
  const int longest = worked.borders.empty() ? 0 : worked.borders.front();
  const int first = confine(stage.view.scroll.value_or(longest + 2 - rows), 0, count - rows);
  pen.scene.list = rect;
  pen.scene.list_first = first;
  pen.scene.list_limit = count - rows;
  pen.fit(
      hint, Align::Centre,
      pen.words("hand.scroll", {{"first", first + 1}, {"last", first + rows}, {"count", count}}),
      {12, Ink::Muted});

  for (int size = first + 1; size <= first + rows; size++) {
    const Rect row = rect.take_top(height);
    const bool common = std::ranges::binary_search(worked.borders, size, std::greater());
    if (common)
      pen.box(row.inset(0, 0.5), Ink::BorderTint, size == longest ? Ink::Border : Ink::None, 4,
              1.5);
    columns(row,
            {std::to_string(size), excerpt(stage.pattern(), 0, size, 14),
             excerpt(stage.pattern(), worked.length - size, worked.length, 14), common ? "=" : "≠"},
            {std::min(18.0, height * 0.88), common ? Ink::Text : Ink::Muted,
             size == longest ? Font::MonoBold : Font::Mono});
  }
}

}  // namespace

void draw_by_hand(const TablesStage& stage, Rect rect, std::int64_t comparisons_by_hand) {
  Pen& pen = stage.pen;
  const Words& words = pen.words;
  const TableRow row = stage.selected.row;
  pen.fit(rect.take_top(22, 2), Align::Left, row_title(row, words), {18});
  for (const char* aspect : {".is", ".rule", ".users"}) {
    const Rect room{rect.x, rect.y, rect.width, 38};
    const TextStyle style{14, aspect == std::string_view(".users") ? Ink::Muted : Ink::Text};
    rect.take_top(pen.paragraph(room, words("row." + kTableRowNames[row] + aspect), style), 2);
  }
  pen.rule(rect.take_top(5).inset(0, 2));

  pen.paragraph(
      rect.take_bottom(37),
      words("hand.cost", {{"slow", grouped(comparisons_by_hand)},
                          {"fast", grouped(stage.derivation.tables.prefix_comparisons())}}),
      {14, Ink::Muted}, true);
  const Worked worked = work_out(stage);
  pen.paragraph(rect.take_bottom(39), conclusion(stage, worked), {15, Ink::Border}, true);
  const int base = base_of(row);
  pen.fit(rect.take_top(24), Align::Left,
          words(worked.length > 0 ? "hand.title" : "hand.title_empty",
                {{"k", stage.selected.index + base},
                 {"first", base},
                 {"last", worked.length - 1 + base},
                 {"part", excerpt(stage.pattern(), 0, worked.length, 14)}}),
          {15});
  draw_pairs(stage, rect, worked);
}

}  // namespace kmpviz
