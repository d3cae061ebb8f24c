#include "core/algorithms/kmp/tables/report.hpp"

#include <nlohmann/json.hpp>

#include "core/text/visible.hpp"

namespace kmpviz {

TableGrid conventions_grid(const Problem& problem, const BookRows& book_rows, const Words& words) {
  const Conventions tables(problem.pattern, problem.options);
  const int base = problem.options.base;
  TableGrid grid{.indices = {words("table.index")},
                 .symbols = {words("table.pattern")},
                 .footer = words("table.period", {{"period", tables.period()}})};
  for (int k = 0; k < std::ssize(tables[Convention::Next]); k++) {
    grid.indices.push_back(std::to_string(k + base));
    if (k < problem.pattern.size()) grid.symbols.push_back(visible_symbol(problem.pattern.at(k)));
  }
  const auto add = [&](Convention convention, const BookRows& named_by) {
    auto& row = grid.values.emplace_back(1, named_by.title({convention, base}, words));
    for (const int value : tables.shown(convention, base)) row.push_back(std::to_string(value));
  };
  if (book_rows.is_one_book()) {
    for (const ConventionRow row : book_rows.rows()) add(row.convention, book_rows);
  }
  for (const Convention convention : kConventionNames.values()) {
    if (!book_rows.is_one_book() || !book_rows.has(convention)) add(convention, BookRows(base));
  }
  return grid;
}

void add_convention_keys(const Problem& problem, nlohmann::ordered_json& json) {
  const Conventions tables(problem.pattern, problem.options);
  for (const Convention convention : kConventionNames.values()) {
    json[kConventionNames[convention]] = tables.shown(convention, problem.options.base);
  }
  json["period"] = tables.period();
  json["borders"] = tables.borders(problem.pattern.size());
}

}  // namespace kmpviz
