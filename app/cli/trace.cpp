#include <nlohmann/json.hpp>
#include <optional>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/model/narration.hpp"
#include "core/model/ruled_out.hpp"
#include "core/modes/steps/step_text.hpp"

namespace kmpviz {
namespace {

enum class TraceFormat : std::uint8_t { Text, JsonLines };
constexpr Names<TraceFormat> kTraceFormatNames{{TraceFormat::Text, "text"},
                                               {TraceFormat::JsonLines, "jsonl"}};

using StepWriter = std::string (*)(const Moment&, const Listing&, const Words&, Reasons);

std::string step_as_json(const Moment& moment, const Listing& listing, const Words& words,
                         Reasons reasons) {
  const State& now = moment.now;
  const Options& options = moment.run.options;
  nlohmann::ordered_json line{{"step", now.step},
                              {"phase", kPhaseNames[now.phase]},
                              {"kind", kKindNames[now.kind()]},
                              {"i", now.i + options.base},
                              {"j", now.j + options.base},
                              {"line", listing.line_of(now)},
                              {"shift", now.shift + options.base}};
  if (now.kind() == Kind::Compare) line["equal"] = now.site->equal;
  if (now.kind() == Kind::Match) line["position"] = now.shift + options.base;
  if (now.kind() == Kind::Write) {
    const Algorithm::Entry entry = moment.run.algorithm->entry_written(moment);
    if (entry.index) line["index"] = *entry.index;
    if (entry.symbol) line["symbol"] = *entry.symbol;
    line["value"] = entry.value;
  }
  if (!moment.run.pattern.empty()) moment.run.algorithm->add_step_keys(moment, line);
  if (reasons == Reasons::Proof && now.kind() == Kind::Jump && !moment.in_table()) {
    auto& skipped = line["ruled_out"] = nlohmann::ordered_json::array();
    for (const auto& [slide, position] : ruled_out(moment, kMostRuledOut))
      skipped.push_back({{"slide", slide}, {"position", position + options.base}});
  }
  const Narration narration = narrate(moment, words, reasons);
  line["say"] = words.joined(narration.what, narration.why);
  return line.dump();
}

void stream_steps(const Run& run, const Words& words, Reasons reasons, StepWriter write_step,
                  std::optional<CodeLanguage> language) {
  std::string pending;
  Moment moment(run, 0);
  Listing listing(run, moment.now.phase, language);
  while (true) {
    pending += write_step(moment, listing, words, reasons) + "\n";
    print_when_full(pending);
    if (moment.is_last()) break;
    moment.advance();
    if (moment.now.kind() == Kind::Start) listing = {run, moment.now.phase, language};
  }
  print(pending);
}

void run_trace(const Call& call) {
  const TraceFormat format = call.choice("--format", kTraceFormatNames, TraceFormat::Text);
  require(call, Field::Text);
  require(call, Field::Pattern);
  const Run run = record_run(read_problem(call));
  const Reasons reasons = call.has("--why") ? Reasons::Proof : Reasons::Brief;
  if (format == TraceFormat::Text)
    return stream_steps(run, call.words, reasons, step_as_text, std::nullopt);
  // The JSON counts the lines of the C++ listing, whatever the book.
  stream_steps(run, call.words, reasons, step_as_json, CodeLanguage::Cpp);
}

}  // namespace

void print_steps(const Run& run, const Words& words) {
  stream_steps(run, words, Reasons::Brief, step_as_text, std::nullopt);
}

Command trace_command() {
  return {
      "trace", "cli.trace",
      input_options({{"--format", kTraceFormatNames.joined("|"), "cli.format"}, flag_for("why")}),
      run_trace};
}

}  // namespace kmpviz
