// One book's rows, each with its definition, and the selected row as a formula.
#include <algorithm>
#include <string>
#include <vector>
#include "core/algorithms/kmp/tables/parts.hpp"

namespace kmpviz {
namespace {

// A row of slides needs none: its title is its formula.
std::string definition_key(const BookRows& book_rows, ConventionRow row) {
  if (row.convention == Convention::Prefix) return "definition.prefix";
  if (row.convention == Convention::PrefixMinusOne) return "definition.minus-one";
  if (row.convention == Convention::Next) return "definition.next";
  return book_rows.has(Convention::Next) ? "own.nextval" : "own.nextval_alone";
}

struct FormulaCase {
  std::string value;
  std::string condition;
};

// The catalogue gives a case on each line, as "value; condition".
std::vector<FormulaCase> cases_in(const std::string& formula) {
  const std::string between = "; ";
  std::vector<FormulaCase> cases;
  for (std::size_t start = 0; start < formula.size();) {
    const std::size_t end = std::min(formula.find('\n', start), formula.size());
    const std::string line = formula.substr(start, end - start);
    const std::size_t split = line.find(between);
    cases.push_back({line.substr(0, split), line.substr(split + between.size())});
    start = end + 1;
  }
  return cases;
}

void draw_brace(Pen& pen, const Rect& rect) {
  const auto [x, y] = rect.centre();
  const double curl = rect.width / 2;
  for (const double end : {rect.y, rect.bottom()}) {
    const double inward = end < y ? curl : -curl;
    pen.line({{rect.right(), end}, {x, end + inward}, {x, y - inward}, {rect.x, y}}, Ink::Text,
             stroke::kThin);
  }
}

}  // namespace

void draw_book_rows(const TablesStage& stage, Rect rect) {
  constexpr double kTallestRow = 60;
  // With few rows there is room for larger definitions, of two lines.
  constexpr std::size_t kFewRows = 2;
  constexpr double kOneLine = 23;
  constexpr double kTwoLines = 50;
  Pen& pen = stage.pen;
  const Columns& columns = stage.columns;
  const BookRows& book_rows = stage.book_rows();
  const bool is_roomy = book_rows.rows().size() <= kFewRows;
  const double short_height = stage.frame.narrow ? 2 * text_size::kTitle : kOneLine;
  const double definition_height = is_roomy ? kTwoLines : short_height;
  const auto rows = static_cast<double>(book_rows.rows().size() + 1);
  const double defined =
      rows - 1 - static_cast<double>(std::ranges::count_if(book_rows.rows(), holds_slides));
  const double words_height = row_height::kIndex + defined * definition_height;
  const double height = std::min(kTallestRow, (rect.height - words_height) / rows - space::kHair);
  rect = rect.inset(0, (rect.height - words_height - rows * (height + space::kHair)) / 2);

  const Rect indices = rect.take_top(row_height::kIndex);
  stage.heading(indices, std::string(book_rows.index_letter()));
  draw_indices(pen, columns, indices, stage.derivation.size(book_rows.rows().back()),
               book_rows.main_row().base);
  const Rect symbols = rect.take_top(height, space::kHair);
  stage.heading(symbols, pen.words("stage.pattern_row"));
  draw_symbols(pen, columns, symbols, stage.pattern(), 0, [](int) { return Look::Blank; });
  for (const ConventionRow row : book_rows.rows()) {
    const Rect cells = rect.take_top(height, space::kHair);
    const Ink ink = row == stage.selected.row ? Ink::Text : Ink::Muted;
    const std::string title = book_rows.title(row, pen.words);
    const bool is_name = title == book_rows.table_name(row);
    draw_heading(pen, columns, cells, title,
                 is_name ? TextStyle{text_size::kCounter, Ink::Text, Font::MonoBold}
                         : TextStyle{text_size::kLabel, Ink::Text});
    draw_entries(stage, cells, row);
    if (holds_slides(row)) continue;
    Rect line = rect.take_top(definition_height);
    if (!stage.frame.narrow) line.take_left(columns.left - line.x + space::kHair);
    line.take_bottom(space::kTight);
    const std::string defined_as = book_rows.define(definition_key(book_rows, row), row, pen.words);
    if (is_roomy) {
      pen.paragraph(line, defined_as, {text_size::kBody, ink});
    } else {
      pen.fit(line, Align::Left, defined_as, {text_size::kNote, ink});
    }
  }
}

void draw_formula(const TablesStage& stage, Rect rect) {
  constexpr double kCaseHeight = 34;
  constexpr double kBraceWidth = 12;
  constexpr double kGaps = kBraceWidth + 2 * space::kMedium + space::kMargin;
  Pen& pen = stage.pen;
  const ConventionRow row = table_behind(stage.selected.row);
  const std::string name = stage.book_rows().define("formula.entry", row, pen.words);
  const auto cases = cases_in(stage.book_rows().define(
      "formula." + kConventionNames[row.convention] + std::to_string(row.base), row, pen.words));

  const TextStyle style{text_size::kLarge};
  double values_width = 0;
  double conditions_width = 0;
  for (const auto& [value, condition] : cases) {
    values_width = std::max(values_width, pen.width(value, style));
    conditions_width = std::max(conditions_width, pen.width(condition, style));
  }
  if (stage.frame.narrow) {
    pen.fit(rect.take_top(row_height::kLine), Align::Left, name, {text_size::kBody});
    draw_brace(pen, rect.take_left(kBraceWidth, space::kMedium));
    const double each = rect.height / static_cast<double>(cases.size());
    for (const auto& [value, condition] : cases)
      pen.fit(rect.take_top(each), Align::Left, joined({value, condition}, "   "),
              {text_size::kLabel});
    return;
  }
  const double name_width = pen.width(name, style);
  const double height = kCaseHeight * static_cast<double>(cases.size());
  const double scale =
      std::min(1.0, rect.width / (name_width + values_width + conditions_width + kGaps));
  pen.scaled(rect, scale, [&](Pen& inner, const Rect& area) {
    Rect rest = area.inset(0, (area.height - height) / 2);
    inner.text({rest.x, rest.centre().y}, Align::Left, name, style);
    rest.take_left(name_width, space::kMedium);
    draw_brace(inner, rest.take_left(kBraceWidth, space::kMedium));
    for (const auto& [value, condition] : cases) {
      const double y = rest.take_top(kCaseHeight).centre().y;
      inner.text({rest.x, y}, Align::Left, value, style);
      inner.text({rest.x + values_width + space::kMargin, y}, Align::Left, condition,
                 {style.size, Ink::Muted});
    }
  });
}

}  // namespace kmpviz
