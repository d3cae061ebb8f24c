#pragma once

#include <algorithm>
#include <cstddef>
#include <string>

#include "core/answers/labelled.hpp"
#include "core/answers/plain_text.hpp"

namespace kmpviz::parsing {

// What tells a table's values from the rows around them. It does not hold the right values, so a
// wrong answer cannot be made right by the choice of a row.
struct TableShape {
  std::size_t entries = 0;
  std::string pattern;  // made bare
  LabelNames names;
};

// Whether the cells are 0, 1, 2 … or 1, 2, 3 ….
inline bool counts_up(const Tokens& cells) {
  const int first = cells.empty() ? -1 : value_of(cells[0]).value_or(-1);
  if (first != 0 && first != 1) return false;
  int next = first;
  return std::ranges::all_of(cells, [&](const Token& cell) { return value_of(cell) == next++; });
}

inline std::string spelled(const Tokens& tokens) {
  std::string spelling;
  for (const Token& token : tokens) spelling += bare(token.text);
  return spelling;
}

}  // namespace kmpviz::parsing
