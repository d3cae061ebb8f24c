#pragma once

#include "core/algorithms/by_symbol/by_symbol.hpp"
#include "core/tables/tables.hpp"

namespace kmpviz::by_symbol {

// The table as one row, with an entry for each symbol and a last for all others.
TableRow symbol_row(const Run& run);
// An object from each symbol, as it was written, to its entry.
nlohmann::ordered_json entries_as_json(const Run& run);

}  // namespace kmpviz::by_symbol
