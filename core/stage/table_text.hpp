#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/algorithms/kmp/conventions.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

enum class TableFormat : std::uint8_t { Text, Json, Markdown, Latex, Csv };
inline constexpr Names<TableFormat> kTableFormatNames{{TableFormat::Text, "text"},
                                                      {TableFormat::Json, "json"},
                                                      {TableFormat::Markdown, "markdown"},
                                                      {TableFormat::Latex, "latex"},
                                                      {TableFormat::Csv, "csv"}};

// A row's heading, which says which of the tables called "next" it is.
std::string convention_title(Convention convention, int base, const Words& words);

// Every convention for `pattern`, as `kmpviz table` prints it and the window copies it.
std::string format_tables(const Text& pattern, const Conventions& tables, int base,
                          TableFormat format, const Words& words);

// Printable text that Markdown shows as it is, in a table cell too.
std::string escape_markdown(std::string_view text);

}  // namespace kmpviz
