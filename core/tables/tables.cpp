#include "core/tables/tables.hpp"

#include <algorithm>

#include "core/model/titles.hpp"
#include "core/tables/entry_by_entry.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// A grid has one row of heads, so beside rows by index a row by symbol gives each symbol of the
// pattern its entry.
std::vector<int> under_pattern(const TableRow& row, const Run& run) {
  if (!row.heads || !row.heads->entry_at) return row.values;
  std::vector<int> values(run.pattern.size());
  for (int k = 0; k < run.pattern.size(); k++) values[k] = row.values.at(row.heads->entry_at(k));
  return values;
}

void head_by_index(TableGrid& grid, const Run& run, const Words& words) {
  grid.indices = {words("table.index")};
  grid.symbols = {words("table.pattern")};
  for (int k = 0; k < run.pattern.size(); k++)
    grid.symbols.push_back(visible_symbol(run.pattern.at(k)));
  // A table may have an entry after the pattern's last symbol.
  for (const TableGrid::Row& row : grid.values) {
    for (auto k = std::ssize(grid.indices); k < std::ssize(row); k++)
      grid.indices.push_back(std::to_string(k - 1 + run.options.base));
  }
}

}  // namespace

std::string Tables::footer(const Run& run, const Words& words) const {
  return definition(run, words);
}

std::unique_ptr<const Walkthrough> Tables::walkthrough(const Run& run) const {
  return std::make_unique<EntryByEntry>(run, rows(run));
}

TableGrid Tables::grid(const Run& run, const Words& words, WhichRows which) const {
  std::vector<TableRow> all = rows(run);
  if (which == WhichRows::OfTheBook)
    std::erase_if(all, [](const TableRow& row) { return row.is_of_other_books; });
  const bool is_by_index = std::ranges::any_of(all, [](const TableRow& row) { return !row.heads; });
  TableGrid grid{.footer = footer(run, words)};
  for (const TableRow& row : all) {
    auto& cells = grid.values.emplace_back(1, row.title(words));
    for (const int value : is_by_index ? under_pattern(row, run) : row.values)
      cells.push_back(std::to_string(value));
    grid.symbols_head_rows = row.is_titled_by_symbol;
  }
  if (is_by_index || all.empty()) {
    head_by_index(grid, run, words);
  } else if (const auto& heads = all.front().heads) {
    grid.symbols = {words(heads->key)};
    for (int k = 0; k < std::ssize(all.front().values); k++)
      grid.symbols.push_back(heads->of(k, words));
  }
  return grid;
}

}  // namespace kmpviz
