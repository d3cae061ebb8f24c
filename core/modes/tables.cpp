#include "core/modes/tables.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/list.hpp"

namespace kmpviz {

std::string format_tables(const Problem& problem, TableFormat format, const Words& words) {
  const Algorithm& own = algorithm_of(problem.options);
  const Algorithm& usual = books_kmp(problem.options);
  if (format != TableFormat::Json) {
    const Algorithm& shown = own.has_table() ? own : usual;
    return format_grid(
        shown.table_grid(problem, words.in(notation_of(shown, problem.options, Phase::Search))),
        format);
  }
  nlohmann::ordered_json json;
  usual.add_table_keys(problem, json);
  own.add_table_keys(problem, json);
  return json.dump() + "\n";
}

}  // namespace kmpviz
