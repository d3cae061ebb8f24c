#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/algorithms/list.hpp"
#include "core/input/hints.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

std::vector<int> starts_of(const SearchReport& report, int base) {
  std::vector<int> starts;
  starts.reserve(report.found.size());
  for (const Found& found : report.found) starts.push_back(found.position + base);
  return starts;
}

// There can be millions of matches, so the JSON is written as it goes and never built as a tree.
void print_as_json(const SearchReport& report, int base) {
  std::string pending = fmt::format(
      R"({{"matches":[{}],"comparisons":{},"table_comparisons":{},"passes":{},"steps":{})",
      fmt::join(starts_of(report, base), ","), report.comparisons, report.table_comparisons,
      report.passes, report.steps);
  for (const auto& [key, list] : report.lists)
    pending += fmt::format(R"(,"{}":[{}])", key, fmt::join(list, ","));
  if (!report.patterns.empty()) {
    std::vector<int> counts(report.patterns.size());
    pending += R"(,"found":[)";
    const char* comma = "";
    for (const auto& [pattern, position] : report.found) {
      counts[pattern]++;
      fmt::format_to(std::back_inserter(pending), R"({}{{"pattern":{},"position":{}}})",
                     std::exchange(comma, ","), pattern, position + base);
      print_when_full(pending);
    }
    pending += fmt::format(R"(],"counts":[{}])", fmt::join(counts, ","));
  }
  print(pending + "}\n");
}

// A line for each pattern that occurs.
void print_by_pattern(const SearchReport& report, const Problem& problem, const Words& words) {
  std::vector<std::vector<int>> starts(report.patterns.size());
  for (const auto& [pattern, position] : report.found)
    starts[pattern].push_back(position + problem.options.base);
  std::string pending =
      words("search.matches", {{"count", report.found.size()}, {"base", problem.options.base}});
  for (std::size_t index = 0; index < starts.size(); index++) {
    if (starts[index].empty()) continue;
    const auto [begin, end] = report.patterns[index];
    pending += fmt::format("\n  {}: {}", excerpt(problem.pattern, begin, end),
                           fmt::join(starts[index], " "));
    print_when_full(pending);
  }
  print(pending);
}

void print_as_text(const SearchReport& report, const Problem& problem, const Words& words) {
  const int base = problem.options.base;
  if (report.found.empty()) {
    print(words("search.none"));
  } else if (report.patterns.empty()) {
    print(fmt::format("{} {}",
                      words("search.matches", {{"count", report.found.size()}, {"base", base}}),
                      fmt::join(starts_of(report, base), " ")));
  } else {
    print_by_pattern(report, problem, words);
  }
  print("\n" +
        words("search.totals", {{"comparisons", report.comparisons},
                                {"table", report.table_comparisons},
                                {"passes", report.passes},
                                {"steps", report.steps}}) +
        "\n");
  for (const auto& [key, list] : report.lists)
    print(fmt::format("{} {}\n", words("search." + key, {{"count", list.size()}}),
                      fmt::join(list, " ")));
}

void run_search(const Call& call) {
  const ReportFormat format = call.choice("--format", kReportFormatNames, ReportFormat::Text);
  require(call, Field::Text);
  require(call, Field::Pattern);
  const Problem problem = read_problem(call);
  const SearchReport report = algorithm_of(problem.options).report(problem);
  if (format == ReportFormat::Json) {
    print_as_json(report, problem.options.base);
  } else {
    print_as_text(report, problem, call.words);
  }
  // A hint has been given already, and says more.
  if (report.may_be_wrapped && !find_hint(problem)) remark(call.words("why.wrapped"));
}

}  // namespace

Command search_command() {
  return {"search", "cli.search",
          input_options({{"--format", kReportFormatNames.joined("|"), "cli.format"}}), run_search};
}

}  // namespace kmpviz
