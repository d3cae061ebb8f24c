#pragma once

#include <string>

#include "core/model/algorithm.hpp"
#include "core/tables/table_text.hpp"

namespace kmpviz {

// The algorithm whose tables are shown: the problem's own, or the book's KMP if that has none.
const Algorithm& tabulated_algorithm(const Options& options);

// The problem's tables, as `kmpviz table` prints them and the window copies them. The JSON has
// KMP's keys whichever algorithm is chosen, since programs rely on them.
std::string format_tables(const Problem& problem, TableFormat format, const Words& words);

}  // namespace kmpviz
