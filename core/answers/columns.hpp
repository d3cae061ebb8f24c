#pragma once

#include <vector>

#include "core/answers/table_shape.hpp"

namespace kmpviz::parsing {

// If `lines` hold a table with a line for each entry, takes it out and returns its columns, each
// labelled by its heading. One of them must be the indices or the pattern.
std::vector<Labelled> take_columns(std::vector<Tokens>& lines, const TableShape& shape);

}  // namespace kmpviz::parsing
