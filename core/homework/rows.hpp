// The rows of a file that a form or a spreadsheet has saved, and the names in them.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace kmpviz::homework {

struct Row {
  int line = 0;                    // on which it starts
  std::vector<std::string> cells;  // trimmed, and without the empty ones at the end

  std::string at(std::size_t column) const { return column < cells.size() ? cells[column] : ""; }
};

inline constexpr std::array kSeparators{',', ';', '\t'};

// Empty rows are left out. A quotation mark that is never closed is only a symbol of its cell.
std::vector<Row> read_rows(std::string_view utf8, char separator);
// The same, with the separator that most of the rows have.
std::vector<Row> read_rows(std::string_view utf8);
std::string row_as_csv(const std::vector<std::string>& cells);

// In lower case and with single spaces, so that a name is found however it was typed.
std::string folded(std::string_view name);
// Whether a cell is a word such as "Name" or "学号".
bool heads_names(std::string_view cell);

// The first column, under its header if it has one. Throws InputError for a name that is missing
// or repeated, or if there are none.
std::vector<std::string> read_roster(std::string_view utf8);

}  // namespace kmpviz::homework
