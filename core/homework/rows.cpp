#include "core/homework/rows.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "core/tables/table_text.hpp"
#include "core/text/lines.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::homework {
namespace {

// Takes a cell in quotation marks off the front of `rest`, if one stands there.
std::optional<std::string> take_quoted(std::string_view& rest, const std::string& enders) {
  const std::size_t open = rest.find_first_not_of(' ');
  if (open == std::string_view::npos || rest[open] != '"') return std::nullopt;
  std::string cell;
  for (std::size_t at = open + 1; at < rest.size(); at++) {
    if (rest[at] != '"' || rest.substr(at).starts_with("\"\"")) {
      cell += rest[at];
      at += static_cast<std::size_t>(rest[at] == '"');
      continue;
    }
    const std::size_t end = rest.find_first_not_of(' ', at + 1);
    if (end == std::string_view::npos || enders.find(rest[end]) == std::string::npos) break;
    rest.remove_prefix(end);
    return cell;
  }
  return std::nullopt;
}

std::string tidied(std::string_view cell) {
  const std::string plain = with_plain_spaces(cell);
  std::string_view text = trimmed(plain);
  // An apostrophe keeps a spreadsheet from running the cell as a formula, and is no part of it.
  if (text.starts_with('\'') && text.find_first_of("=+-@") == 1) text.remove_prefix(1);
  return std::string(text);
}

}  // namespace

std::vector<Row> read_rows(std::string_view utf8, char separator) {
  const std::string text = with_line_feeds(utf8) + "\n";
  const std::string enders{separator, '\n'};
  std::vector<Row> rows;
  int line = 1;
  Row row{line};
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(1)) {
    std::optional<std::string> cell = take_quoted(rest, enders);
    if (!cell) {
      cell = rest.substr(0, rest.find_first_of(enders));
      rest.remove_prefix(cell->size());
    }
    line += static_cast<int>(std::ranges::count(*cell, '\n'));
    row.cells.push_back(tidied(*cell));
    if (rest.front() != '\n') continue;
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    // Excel names the separator on a line of its own.
    if (!row.cells.empty() && (row.line > 1 || !row.cells[0].starts_with("sep=")))
      rows.push_back(row);
    row = {++line};
  }
  return rows;
}

std::vector<Row> read_rows(std::string_view utf8) {
  for (const char separator : {'\t', ';'}) {
    std::vector<Row> rows = read_rows(utf8, separator);
    if (2 * std::ranges::count_if(rows, [](const Row& row) { return row.cells.size() > 1; }) >
        std::ssize(rows))
      return rows;
  }
  return read_rows(utf8, ',');
}

std::string row_as_csv(const std::vector<std::string>& cells) {
  std::string row;
  for (const std::string& cell : cells)
    row += (&cell == cells.data() ? "" : ",") + escape_csv(cell);
  return row + "\n";
}

std::string folded(std::string_view name) {
  std::string plain;
  for (const char byte : lowered(name)) {
    if (byte != ' ' || !plain.ends_with(' ')) plain += byte;
  }
  return plain;
}

bool heads_names(std::string_view cell) {
  constexpr std::array kWords{"name",         "names",        "student",       "students",
                              "student name", "student_name", "full name",     "your name",
                              "id",           "student id",   "student_id",    "student number",
                              "username",     "email",        "email address", "姓名",
                              "学生",         "学生姓名",     "你的姓名",      "您的姓名",
                              "名字",         "学号"};
  return std::ranges::count(kWords, folded(cell)) > 0;
}

std::vector<std::string> read_roster(std::string_view utf8) {
  constexpr int kMostStudents = 2000;
  constexpr int kMostTitleRows = 5;
  std::vector<Row> rows = read_rows(utf8);
  const auto top = rows.begin() + std::min(static_cast<int>(rows.size()), kMostTitleRows);
  const auto header =
      std::find_if(rows.begin(), top, [](const Row& row) { return heads_names(row.cells[0]); });
  if (header != top) rows.erase(rows.begin(), header + 1);
  if (rows.empty() || rows.size() > kMostStudents)
    throw InputError("roster.size", {{"count", rows.size()}, {"most", grouped(kMostStudents)}});
  std::vector<std::string> names;
  std::map<std::string, int> lines;
  for (const Row& row : rows) {
    const std::string& name = names.emplace_back(row.cells[0]);
    if (name.empty()) throw InputError("roster.no_name", {{"line", row.line}});
    if (const auto [first, is_new] = lines.emplace(folded(name), row.line); !is_new)
      throw InputError("roster.repeated",
                       {{"name", printable(name)}, {"line", row.line}, {"first", first->second}});
  }
  return names;
}

}  // namespace kmpviz::homework
