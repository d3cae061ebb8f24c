#include "core/answers/columns.hpp"

#include <algorithm>
#include <span>

#include "core/words/input_error.hpp"

namespace kmpviz::parsing {
namespace {

// A line's cells, with the colon of "2: a 1" left out. None if it cannot be an entry's line.
Tokens entry_cells(Tokens line) {
  if (line.size() > 2 && line[0].is_number() && line[1].kind == Token::Kind::Mark)
    line.erase(line.begin() + 1);
  const bool has_marks = std::ranges::count(line, Token::Kind::Mark, &Token::kind) > 0;
  const bool is_total = is_among(bare(line[0].text), "total sum 合计 总计");
  if (has_marks || is_total || std::ranges::none_of(line, &Token::is_number)) line.clear();
  return line;
}

// The tallest stretch of lines that have the same number of cells.
std::span<Tokens> tallest_block(std::vector<Tokens>& lines) {
  std::span<Tokens> tallest;
  std::size_t start = 0;
  std::size_t width = 0;
  for (std::size_t k = 0; k < lines.size(); k++) {
    const std::size_t cells = entry_cells(lines[k]).size();
    if (cells != width) start = k;
    width = cells;
    if (width > 1 && k + 1 - start > tallest.size())
      tallest = std::span(lines).subspan(start, k + 1 - start);
  }
  return tallest;
}

void add_headings(std::vector<Labelled>& columns, const Tokens& line) {
  std::vector<Tokens> headings;
  for (const Token& token : line) {
    if (headings.empty() || token.opens_cell() || line.size() == columns.size())
      headings.emplace_back();
    headings.back().push_back(token);
  }
  // A data frame leaves the heading of its indices out.
  if (headings.size() + 1 == columns.size()) headings.emplace(headings.begin());
  if (headings.size() != columns.size()) return;
  for (std::size_t k = 0; k < columns.size(); k++) columns[k].label = std::move(headings[k]);
}

}  // namespace

std::vector<Labelled> take_columns(std::vector<Tokens>& lines, const TableShape& shape) {
  const std::span<Tokens> block = tallest_block(lines);
  if (block.size() < 2 || block.size() + 1 < shape.entries) return {};
  const Tokens top = entry_cells(block[0]);
  auto first = lines.begin() + (block.data() - lines.data());
  // Under a row of indices, two short rows can look like columns by chance.
  const bool is_horizontal = std::any_of(lines.begin(), first + 1, [&](const Tokens& line) {
    const Tokens cells = split_at_labels(entry_cells(line)).front().cells;
    return cells.size() >= shape.entries && counts_up(cells);
  });
  if (is_horizontal || block.size() * top.size() == shape.entries) return {};

  std::vector<Labelled> columns(top.size());
  for (const Tokens& line : block) {
    const Tokens cells = entry_cells(line);
    for (std::size_t k = 0; k < cells.size(); k++) columns[k].cells.push_back(cells[k]);
  }
  for (Labelled& column : columns) {
    while (column.cells.size() > shape.entries && column.cells.back().kind == Token::Kind::Empty)
      column.cells.pop_back();
  }
  const auto is_guide = [&](const Labelled& column) {
    return counts_up(column.cells) ||
           (!shape.pattern.empty() && spelled(column.cells) == shape.pattern);
  };
  if (std::none_of(columns.begin(), columns.end() - 1, is_guide)) return {};

  const auto end = first + std::ssize(block);
  const auto is_entry = [](const Tokens& line) {
    return line.size() > 1 &&
           (line[0].is_number() || (line.back().is_number() && line.back().opens_cell()));
  };
  if (block.size() < shape.entries && ((first != lines.begin() && is_entry(*(first - 1))) ||
                                       (end != lines.end() && is_entry(*end))))
    throw InputError("answer.uneven_lines");
  if (first != lines.begin() && !(first - 1)->front().is_number()) add_headings(columns, *--first);
  lines.erase(first, end);
  return columns;
}

}  // namespace kmpviz::parsing
