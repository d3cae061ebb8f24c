#include "core/stage/table_row.hpp"

#include <algorithm>

#include "core/stage/titles.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {

// A grid has one row of heads. Beside rows by index, a row by symbol gives each symbol its entry.
TableGrid rows_as_grid(const std::vector<TableRow>& rows, const Run& run, const Words& words) {
  const auto has_heads = [](const TableRow& row) { return row.heads.has_value(); };
  const bool is_by_index = !std::ranges::all_of(rows, has_heads);
  TableGrid grid{.symbols = {words(is_by_index ? "table.pattern" : "stage.symbol")},
                 .footer = definition(run, words)};
  if (is_by_index) {
    grid.indices = {words("table.index")};
    for (int k = 0; k < run.pattern.size(); k++) {
      grid.indices.push_back(std::to_string(k + run.options.base));
      grid.symbols.push_back(visible_symbol(run.pattern.at(k)));
    }
  } else if (const auto& heads = rows.front().heads) {
    for (int k = 0; k < std::ssize(rows.front().values); k++)
      grid.symbols.push_back(heads->of(k, words));
  }
  for (const TableRow& row : rows) {
    auto& cells = grid.values.emplace_back(1, words("row." + row.key));
    for (int k = 0; k + 1 < std::ssize(grid.symbols); k++) {
      const bool is_spread = is_by_index && row.heads && row.heads->entry_at;
      cells.push_back(std::to_string(row.values.at(is_spread ? row.heads->entry_at(k) : k)));
    }
  }
  return grid;
}

}  // namespace kmpviz
