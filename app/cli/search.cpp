#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/input/hints.hpp"
#include "core/model/narration.hpp"
#include "core/trace/queries.hpp"

namespace kmpviz {
namespace {

void run_search(const Call& call) {
  const ReportFormat format = call.choice("--format", kReportFormatNames, ReportFormat::Text);
  require(call, Field::Text);
  require(call, Field::Pattern);
  const Run run = record_run(read_problem(call));
  const Words& words = call.words;
  const Counts& search = run.trace.totals(Phase::Search);
  const Counts& table = run.trace.totals(Phase::Table);
  std::vector<int> matches = match_positions(run.trace);
  for (int& position : matches) position += run.options.base;
  auto own = nlohmann::ordered_json::object();
  run.algorithm->add_search_keys(run, own);

  if (format == ReportFormat::Json) {
    nlohmann::ordered_json report{{"matches", matches},
                                  {"comparisons", search.comparisons},
                                  {"table_comparisons", table.comparisons},
                                  {"passes", search.passes},
                                  {"steps", run.trace.size()}};
    report.update(own);
    print(report.dump() + "\n");
  } else {
    const Args count{{"count", matches.size()}, {"base", run.options.base}};
    print(matches.empty()
              ? words("search.none")
              : fmt::format("{} {}", words("search.matches", count), fmt::join(matches, " ")));
    print("\n" +
          words("search.totals", {{"comparisons", search.comparisons},
                                  {"table", table.comparisons},
                                  {"passes", search.passes},
                                  {"steps", run.trace.size()}}) +
          "\n");
    for (const auto& [key, list] : own.items())
      print(fmt::format("{} {}\n", words("search." + key, {{"count", list.size()}}),
                        fmt::join(list.get<std::vector<int>>(), " ")));
  }
  // A hint has been given already, and says more.
  if (may_be_wrapped_by_accident(run) && !find_hint(run)) remark(words("why.wrapped"));
}

}  // namespace

Command search_command() {
  return {"search", "cli.search",
          input_options({{"--format", kReportFormatNames.joined("|"), "cli.format"}}), run_search};
}

}  // namespace kmpviz
