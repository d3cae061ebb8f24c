#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/names.hpp"

namespace kmpviz {

enum class TableFormat : std::uint8_t { Text, Json, Markdown, Latex, Csv };
inline constexpr Names<TableFormat> kTableFormatNames{{TableFormat::Text, "text"},
                                                      {TableFormat::Json, "json"},
                                                      {TableFormat::Markdown, "markdown"},
                                                      {TableFormat::Latex, "latex"},
                                                      {TableFormat::Csv, "csv"}};

enum class WhichRows : std::uint8_t { All, OfTheBook };

// A table before it is given a format. Each row starts with its heading.
struct TableGrid {
  using Row = std::vector<std::string>;

  Row indices;  // empty if the entries have none
  Row symbols;  // the user's text, made visible
  std::vector<Row> values;
  std::string footer;              // for plain text alone
  bool symbols_head_rows = false;  // so those headings are the user's text too
};

// The format must not be JSON, which is made from Tables::add_keys and not from a grid.
std::string format_grid(const TableGrid& table, TableFormat format);

// Printable text that Markdown shows as it is, in a table cell too.
std::string escape_markdown(std::string_view text);
// A spreadsheet runs a cell that starts like a formula, so such a cell gets an apostrophe first.
std::string escape_csv(std::string_view text);
// Chinese Excel reads a file with no byte-order mark as GBK, so one is added unless it is all
// ASCII.
std::string for_spreadsheets(const std::string& csv);

}  // namespace kmpviz
