#pragma once

#include <string>

#include "core/stage/run.hpp"
#include "core/stage/table_text.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// The problem's tables, as `kmpviz table` prints them and the window copies them. The JSON has the
// usual algorithm's keys whichever is chosen, since programs rely on them.
std::string format_tables(const Problem& problem, TableFormat format, const Words& words);

}  // namespace kmpviz
