#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/stage/table_text.hpp"

namespace kmpviz {
namespace {

void run_table(const Call& call) {
  const TableFormat format = call.choice("--format", kTableFormatNames, TableFormat::Text);
  require(call, Field::Pattern);
  const Problem problem = read_problem(call);
  const Conventions tables(problem.pattern, problem.options.all);
  print(format_tables(problem.pattern, tables, problem.options.base, format, call.words));
}

}  // namespace

Command table_command() {
  return {"table", "cli.table",
          input_options({{"--format", kTableFormatNames.joined("|"), "cli.format"}}), run_table};
}

}  // namespace kmpviz
