#include "core/algorithms/horspool/entries.hpp"

#include <unordered_map>

#include "core/algorithms/horspool/horspool.hpp"

namespace kmpviz::horspool {

std::vector<Column> columns_after(const Run& run, int writes) {
  const Symbols p = run.pattern.symbols();
  const auto values = run.trace.table();
  std::vector<Column> columns;
  std::unordered_map<Symbol, std::size_t> places;
  for (int j = 0; j + 1 < std::ssize(p); j++) {
    const auto [place, is_new] = places.try_emplace(p[j], columns.size());
    if (is_new) columns.push_back({j, 0, writes > 0 ? std::optional(values[0]) : std::nullopt});
    // The first write fills the table, and one for each j follows.
    if (j + 1 >= writes) continue;
    columns[place->second].write = j + 1;
    columns[place->second].value = values[j + 1];
  }
  return columns;
}

}  // namespace kmpviz::horspool
