#pragma once

#include <optional>
#include <string_view>

#include "core/questions/question.hpp"

namespace kmpviz::parsing {

// An answer that names the table's symbols, in any order: "b: 1, a: 2", JSON, or a row of symbols
// over a row of values. Empty unless it gives every symbol all its entries. The entry for other
// symbols may be left out, and the result then lacks it.
std::optional<Numbers> read_keyed(std::string_view utf8, const TableHeads& heads);

}  // namespace kmpviz::parsing
