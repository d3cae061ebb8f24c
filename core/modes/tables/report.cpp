#include "core/modes/tables/report.hpp"

#include <nlohmann/json.hpp>

#include "core/algorithms/list.hpp"
#include "core/tables/tables.hpp"

namespace kmpviz {

std::string format_tables(const Problem& problem, TableFormat format, const Words& words,
                          WhichRows which) {
  const Algorithm& kmp = books_kmp(problem.options);
  const Algorithm& own = algorithm_of(problem.options);
  const Algorithm& shown = own.parts.tables != nullptr ? own : kmp;
  const Tables& tables = *shown.parts.tables;
  const Run run = record_table(shown, problem);
  if (format != TableFormat::Json)
    return format_grid(tables.grid(run, words.in(run.notation(Phase::Search)), which), format);
  nlohmann::ordered_json json;
  const bool is_one_pattern = !problem.options.has_many_patterns() ||
                              problem.pattern.source().find('\n') == std::string::npos;
  if (kmp.parts.tables != &tables && is_one_pattern)
    kmp.parts.tables->add_keys(record_table(kmp, problem), json);
  tables.add_keys(run, json);
  return json.dump() + "\n";
}

}  // namespace kmpviz
