#pragma once

#include <string>

#include "core/model/algorithm.hpp"
#include "core/tables/table_text.hpp"

namespace kmpviz {

// The problem's tables, as `kmpviz table` prints them and the window copies them. The JSON has
// KMP's keys whichever algorithm is chosen, since programs rely on them.
std::string format_tables(const Problem& problem, TableFormat format, const Words& words,
                          WhichRows which = WhichRows::All);

}  // namespace kmpviz
