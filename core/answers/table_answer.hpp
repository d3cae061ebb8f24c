#pragma once

#include <vector>

#include "core/answers/table_shape.hpp"

namespace kmpviz::parsing {

// The cells that hold the table's values. Throws InputError if there are none, or rival rows.
Tokens table_cells(const std::vector<Tokens>& lines, const TableShape& shape);

// "010120" or "-10-10" as a cell for each digit.
Tokens digit_by_digit(const Token& token);

}  // namespace kmpviz::parsing
