#include <nlohmann/json.hpp>
#include <optional>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/cli/own_code.hpp"
#include "core/code/lower/parse.hpp"
#include "core/judge/source/sentences.hpp"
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

// `listed` is the run whose listing gives the lines.
void stream_steps(const Run& run, const Run& listed, const Words& words, Reasons reasons,
                  StepWriter write_step) {
  std::string pending;
  Moment moment(run, 0);
  Listing listing(listed, moment.now.phase, std::nullopt);
  while (true) {
    pending += write_step(moment, listing, words, reasons) + "\n";
    print_when_full(pending);
    if (moment.is_last()) break;
    moment.advance();
    if (moment.now.kind() == Kind::Start) listing = {listed, moment.now.phase, std::nullopt};
  }
  print(pending);
}

std::string own_step_as_json(const source::Showing& showing, int step,
                             const std::string& sentence) {
  const source::Recording& recording = showing.recording;
  const source::Step& now = recording.steps[step];
  nlohmann::ordered_json line{
      {"step", step}, {"line", now.line}, {"kind", source::kStepKindNames[now.kind]}};
  if (now.kind == source::StepKind::Compare) {
    const source::Comparison& made = *recording.comparison_at(step);
    const int base = showing.problem.options.base;
    line.update({{"phase", kPhaseNames[made.phase]},
                 {"equal", made.equal},
                 {"i", made.i.letter.position + base},
                 {"j", made.j.letter.position + base}});
  }
  if (const source::Write* write = recording.write_at(step))
    line.update({{"name", write->whole->text}, {"index", write->index}, {"value", write->value}});
  line["say"] = sentence;
  return line.dump();
}

void trace_source(const Call& call, const Problem& problem, TraceFormat format) {
  const std::unique_ptr<source::Showing> showing = show_own_code(call, problem);
  std::string pending;
  for (int step = 0; step < std::ssize(showing->recording.steps); step++) {
    const Narration said = source::step_in_words(*showing, step, call.words);
    const std::string sentence = call.words.joined(said.what, said.why);
    pending += format == TraceFormat::Text ? std::to_string(step) + ". " + sentence
                                           : own_step_as_json(*showing, step, sentence);
    print_when_full(pending += "\n");
  }
  print(pending);
}

void run_trace(const Call& call) {
  const TraceFormat format = call.choice("--format", kTraceFormatNames, TraceFormat::Text);
  refuse_without_code(call, {"--language", "--entry", "--question"});
  if (!call.has("--code")) require(call, Field::Text);
  require(call, Field::Pattern);
  if (call.has("--code")) return trace_source(call, read_own_problem(call), format);
  const Run run = record_run(read_problem(call));
  const Reasons reasons = call.has("--why") ? Reasons::Proof : Reasons::Brief;
  if (format == TraceFormat::Text) return stream_steps(run, run, call.words, reasons, step_as_text);
  // The JSON counts the lines of the usual C++ listing, whatever the book.
  Run usual{run, run.algorithm, {}, run.tables};
  usual.options.book = Options().book;
  stream_steps(run, usual, call.words, reasons, step_as_json);
}

}  // namespace

void print_steps(const Run& run, const Words& words) {
  stream_steps(run, run, words, Reasons::Brief, step_as_text);
}

void print_own_steps(const Call& call, const Problem& problem) {
  trace_source(call, problem, TraceFormat::Text);
}

Command trace_command() {
  return {
      "trace", "cli.trace",
      input_options({{"--format", kTraceFormatNames.joined("|"), "cli.format"},
                     flag_for("why"),
                     flag_for("code"),
                     flag_for("question", "cli.code_question"),
                     {"--language", code::kSourceLanguageNames.joined("|"), "judge.help_language"},
                     {"--entry", "NAME", "judge.help_entry"}}),
      run_trace};
}

}  // namespace kmpviz
