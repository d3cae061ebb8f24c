#include "core/tables/table_text.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <vector>

#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

using Row = std::vector<std::string>;
using Grid = std::vector<Row>;
using Escape = std::string (*)(std::string_view);

std::string unescaped(std::string_view text) { return std::string(text); }

std::string escape_latex(std::string_view text) {
  static const std::map<std::string_view, std::string_view> commands{{"\\", "\\textbackslash{}"},
                                                                     {"~", "\\textasciitilde{}"},
                                                                     {"^", "\\textasciicircum{}"},
                                                                     {"|", "\\textbar{}"},
                                                                     {"<", "\\textless{}"},
                                                                     {">", "\\textgreater{}"},
                                                                     {"\"", "\\texttt{\\char34}"},
                                                                     {"`", "\\textasciigrave{}"},
                                                                     {"␣", "\\textvisiblespace{}"},
                                                                     {"⇥", R"($\rightarrow\!\!|$)"},
                                                                     {"↵", "$\\hookleftarrow$"},
                                                                     {"⟨", "$\\langle$"},
                                                                     {"⟩", "$\\rangle$"}};
  std::string escaped;
  while (!text.empty()) {
    const auto command = std::ranges::find_if(
        commands, [&](const auto& entry) { return text.starts_with(entry.first); });
    if (command != commands.end()) {
      escaped += command->second;
      text.remove_prefix(command->first.size());
      continue;
    }
    if (std::string_view("&%$#_{}").find(text[0]) != std::string_view::npos) escaped += '\\';
    escaped += text[0];
    text.remove_prefix(1);
  }
  return escaped;
}

// Only the symbols are the user's text, so only they are escaped.
Grid make_grid(const TableGrid& table, Escape escape) {
  Grid grid;
  if (!table.indices.empty()) grid.push_back(table.indices);
  Row& symbols = grid.emplace_back(table.symbols);
  std::transform(symbols.begin() + 1, symbols.end(), symbols.begin() + 1, escape);
  for (const Row& values : table.values) {
    Row& row = grid.emplace_back(values);
    if (table.symbols_head_rows) row[0] = escape(row[0]);
  }
  for (Row& row : grid) row.resize(grid[0].size());
  return grid;
}

std::string as_text(Grid grid) {
  for (std::size_t column = 0; column < grid[0].size(); column++) {
    int width = 0;
    for (const Row& row : grid) width = std::max(width, terminal_width(row[column]));
    for (Row& row : grid) {
      std::string& cell = row[column];
      cell.insert(column == 0 ? cell.size() : 0, width - terminal_width(cell), ' ');
    }
  }
  std::string text;
  for (const Row& row : grid) {
    const std::string line = joined(row, "  ");
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string as_markdown(Grid grid) {
  Row rule(grid[0].size(), "---:");
  rule[0] = "---";
  grid.insert(grid.begin() + 1, rule);
  std::string text;
  for (const Row& row : grid) text += "| " + joined(row, " | ") + " |\n";
  return text;
}

std::string as_latex(Grid grid, std::size_t head_rows) {
  // A book may call its table π or δ, which pdfLaTeX has only as a command.
  using Spelling = std::pair<std::string_view, std::string_view>;
  for (Row& row : grid) {
    for (const auto& [letter, command] : {Spelling("π", "$\\pi$"), Spelling("δ", "$\\delta$")}) {
      if (row[0].starts_with(letter)) row[0].replace(0, letter.size(), command);
    }
  }
  std::string text = "\\begin{tabular}{l|" + std::string(grid[0].size() - 1, 'r') + "}\n";
  for (const Row& row : grid) {
    text += joined(row, " & ") + (&row == &grid[head_rows - 1] ? " \\\\ \\hline\n" : " \\\\\n");
  }
  return text + "\\end{tabular}\n";
}

std::string as_csv(const Grid& grid) {
  std::string text;
  for (const Row& row : grid) text += joined(row, ",") + "\n";
  return text;
}

}  // namespace

std::string format_grid(const TableGrid& table, TableFormat format) {
  switch (format) {
    case TableFormat::Markdown: return as_markdown(make_grid(table, escape_markdown));
    case TableFormat::Latex:
      return as_latex(make_grid(table, escape_latex), table.indices.empty() ? 1 : 2);
    case TableFormat::Csv: return as_csv(make_grid(table, escape_csv));
    default: return as_text(make_grid(table, unescaped)) + table.footer + "\n";
  }
}

std::string escape_csv(std::string_view text) {
  std::string cell = text.find_first_of("=+-@") == 0 ? "'" : "";
  for (const char byte : text) cell.append(byte == '"' ? 2 : 1, byte);
  return text.find_first_of("\",;\n") == std::string_view::npos ? cell : '"' + cell + '"';
}

std::string for_spreadsheets(const std::string& csv) {
  return std::string(leading_ascii(csv) < csv.size() ? kByteOrderMark : "") + csv;
}

std::string escape_markdown(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (std::string_view("\\`*_[]<>|&#~$!").find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte;
  }
  return escaped;
}

}  // namespace kmpviz
