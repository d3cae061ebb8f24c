// Cutting UTF-8 into a row of symbols.
#pragma once

#include "core/text/symbol_numbering.hpp"
#include "core/text/text.hpp"

namespace kmpviz {

using SymbolRow = LargeVector<Symbol>;

// Both throw InputError for more symbols than `field` may hold, and the first for a bad byte.
SymbolRow cut_into_clusters(std::string_view utf8, Field field, SymbolNumbering& number,
                            Progress& progress);
SymbolRow cut_into_words(std::string_view utf8, Field field, SymbolNumbering& number,
                         Progress& progress);

// `row` with one symbol for all that differ only in case. Empty if that would change nothing.
SymbolRow caseless_row(Symbols row, const std::deque<std::string>& clusters,
                       SymbolNumbering& number);

}  // namespace kmpviz
