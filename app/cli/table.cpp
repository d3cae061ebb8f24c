#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/modes/tables/report.hpp"

namespace kmpviz {
namespace {

void run_table(const Call& call) {
  const TableFormat format = call.choice("--format", kTableFormatNames, TableFormat::Text);
  require(call, Field::Pattern);
  // These two go into a handout as they are, while programs pick their rows from the others.
  const bool is_for_print = format == TableFormat::Markdown || format == TableFormat::Latex;
  print(format_tables(read_problem(call), format, call.words,
                      is_for_print ? WhichRows::OfTheBook : WhichRows::All));
}

}  // namespace

Command table_command() {
  return {"table", "cli.table",
          input_options({{"--format", kTableFormatNames.joined("|"), "cli.format"}}), run_table};
}

}  // namespace kmpviz
