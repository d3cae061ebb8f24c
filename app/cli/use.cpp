#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/modes/mode.hpp"
#include "core/modes/uses/use_replay.hpp"

namespace kmpviz {
namespace {

std::vector<std::string> use_names() {
  std::vector<std::string> names;
  for (const Mode mode : kModeNames.values()) {
    if (info_of(mode).is_use) names.push_back(kModeNames[mode]);
  }
  return names;
}

void run_use(const Call& call) {
  const ReportFormat format = call.choice("--format", kReportFormatNames, ReportFormat::Text);
  if (!call.has("NAME"))
    throw UsageError("usage.required", {{"option", "NAME (" + joined(use_names(), ", ") + ")"}});
  const Mode mode = kModeNames.find(call.choice("NAME", use_names(), "")).value_or(Mode::Period);
  if (info_of(mode).uses_text) require(call, Field::Text);
  require(call, Field::Pattern);
  const Problem problem = read_problem(call);
  if (info_of(mode).refuses(problem.options)) throw UsageError(kOnePatternOnly);
  const auto replay = make_replay(problem, mode);
  const auto& use = dynamic_cast<const uses::UseReplay&>(*replay);
  print((format == ReportFormat::Json ? use.result().dump() : use.answer(call.words)) + "\n");
}

}  // namespace

Command use_command() {
  return {"use", "cli.use",
          input_options({{"--format", kReportFormatNames.joined("|"), "cli.format"},
                         {"NAME", joined(use_names(), "|"), "cli.use_name"}}),
          run_use};
}

}  // namespace kmpviz
