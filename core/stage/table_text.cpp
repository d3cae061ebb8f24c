#include "core/stage/table_text.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <nlohmann/json.hpp>
#include <vector>

#include "core/stage/narration.hpp"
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

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
std::string escape_csv(std::string_view text) {
  std::string cell = text.find_first_of("=+-@") == 0 ? "'" : "";
  for (const char byte : text) cell.append(byte == '"' ? 2 : 1, byte);
  return text.find_first_of("\",;") == std::string_view::npos ? cell : '"' + cell + '"';
}

// Only the pattern's row holds the user's text, so only it is escaped.
Grid make_grid(const Text& pattern, const Conventions& tables, int base, const Words& words,
               Escape escape) {
  Grid grid{{words("table.index")}, {words("table.pattern")}};
  for (int k = 0; k < std::ssize(tables[Convention::Next]); k++) {
    grid[0].push_back(std::to_string(k + base));
    if (k < pattern.size()) grid[1].push_back(escape(visible_symbol(pattern.at(k))));
  }
  for (const Convention convention : kConventionNames.values()) {
    Row& row = grid.emplace_back(Row{convention_title(convention, base, words)});
    for (const int value : tables.shown(convention, base)) row.push_back(std::to_string(value));
  }
  for (Row& row : grid) row.resize(grid[0].size());
  return grid;
}

std::string joined(const Row& row, std::string_view separator) {
  std::string line = row.front();
  for (std::size_t k = 1; k < row.size(); k++) line.append(separator).append(row[k]);
  return line;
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

std::string as_latex(const Grid& grid) {
  std::string text = "\\begin{tabular}{l|" + std::string(grid[0].size() - 1, 'r') + "}\n";
  for (const Row& row : grid) {
    text += joined(row, " & ") + (&row == &grid[1] ? " \\\\ \\hline\n" : " \\\\\n");
  }
  return text + "\\end{tabular}\n";
}

std::string as_csv(const Grid& grid) {
  std::string text;
  for (const Row& row : grid) text += joined(row, ",") + "\n";
  return text;
}

std::string as_json(const Conventions& tables, int base) {
  nlohmann::ordered_json json;
  for (const Convention convention : kConventionNames.values()) {
    json[kConventionNames[convention]] = tables.shown(convention, base);
  }
  json["period"] = tables.period();
  return json.dump() + "\n";
}

}  // namespace

std::string convention_title(Convention convention, int base, const Words& words) {
  return words("table." + kConventionNames[convention], base_words(base));
}

std::string format_tables(const Text& pattern, const Conventions& tables, int base,
                          TableFormat format, const Words& words) {
  const auto grid = [&](Escape escape) { return make_grid(pattern, tables, base, words, escape); };
  switch (format) {
    case TableFormat::Json: return as_json(tables, base);
    case TableFormat::Markdown: return as_markdown(grid(escape_markdown));
    case TableFormat::Latex: return as_latex(grid(escape_latex));
    case TableFormat::Csv: return as_csv(grid(escape_csv));
    case TableFormat::Text: break;
  }
  return as_text(grid(unescaped)) + words("table.period", {{"period", tables.period()}}) + "\n";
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
