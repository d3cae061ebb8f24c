#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/modes/tables/report.hpp"

namespace kmpviz {
namespace {

void run_table(const Call& call) {
  const TableFormat format = call.choice("--format", kTableFormatNames, TableFormat::Text);
  require(call, Field::Pattern);
  print(format_tables(read_problem(call), format, call.words));
}

}  // namespace

Command table_command() {
  return {"table", "cli.table",
          input_options({{"--format", kTableFormatNames.joined("|"), "cli.format"}}), run_table};
}

}  // namespace kmpviz
