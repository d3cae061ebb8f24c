#include <fmt/format.h>

#include <charconv>
#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/cli/own_code.hpp"
#include "app/os/subprocess.hpp"
#include "core/code/lower/parse.hpp"
#include "core/judge/report.hpp"

namespace kmpviz {
namespace {

using Seconds = std::chrono::duration<double>;

// Enough for Java to start on a slow machine.
constexpr Seconds kUsualTimeout{3};
constexpr Seconds kLeastTimeout{0.01};
constexpr Seconds kMostTimeout{3600};

Seconds read_timeout(const Call& call) {
  if (!call.has("--timeout")) return kUsualTimeout;
  const std::string text = call.text("--timeout");
  const char* last = text.data() + text.size();
  double value = 0;
  const bool is_number = std::from_chars(text.data(), last, value).ptr == last;
  if (is_number && value >= kLeastTimeout.count() && value <= kMostTimeout.count())
    return Seconds(value);
  throw UsageError("judge.usage_timeout", {{"least", fmt::format("{:g}", kLeastTimeout.count())},
                                           {"most", fmt::format("{:g}", kMostTimeout.count())},
                                           {"value", printable(text)}});
}

InputLayout read_layout(const Call& call, ProgramTask task) {
  try {
    return call.has("--input") ? InputLayout(task, call.text("--input")) : InputLayout(task);
  } catch (InputError& error) {
    error.add_place("--input");
    throw UsageError(error);
  }
}

Assignment read_assignment(const Call& call) {
  const Options options = read_options(call);
  if (options.has_many_patterns())
    throw UsageError("usage.not_for", {{"option", "judge"}, {"algorithm", options.algorithm}});
  const ProgramTask task = read_program_task(call, options);
  const bool is_named = call.has("--book") || call.has("--algorithm") || call.has("--base");
  return {is_named ? rubrics_for(task, options) : all_rubrics(task), read_layout(call, task),
          call.number("--cases", 1, kMostCases, kUsualCases)};
}

nlohmann::ordered_json judgement_as_json(const Judgement& judgement) {
  nlohmann::ordered_json json{{"correct", !judgement.finding},
                              {"cases", judgement.cases},
                              {"convention", judgement.rubric.convention},
                              {"long_input", nullptr}};
  if (!judgement.finding) return json;
  const Mark& marked = judgement.finding->mark;
  json["failure"] = kFailureNames[marked.failure.value()];
  json["text"] = judgement.finding->input.text;
  json["pattern"] = judgement.finding->input.pattern;
  json["expected"] = marked.expected;
  json["got"] = nullptr;
  json["diagnosis"] = nullptr;
  if (!marked.verdict) return json;
  json["got"] = marked.read;
  if (!marked.verdict->fitting.empty()) json["diagnosis"] = marked.verdict->fitting.front().mistake;
  return json;
}

std::string long_input_name(std::optional<Failure> failure) {
  if (failure == Failure::Crash || failure == Failure::Timeout) return kFailureNames[*failure];
  return failure ? "wrong" : "right";
}

std::string how_to_replay(const Finding& finding, const Call& call) {
  std::vector<std::string> arguments = replay_arguments(finding);
  if (call.has("--lang")) arguments.insert(arguments.end(), {"--lang", call.text("--lang")});
  return call.words(finding.mark.verdict ? "judge.replay_step" : "judge.replay") + "\n  " +
         own_command() + " " + joined(arguments, " ") + "\n";
}

void judge_program(const Call& call) {
  const Words& words = call.words;
  refuse_without_code(call, {"--language", "--entry", "--encoding"});
  const ReportFormat format = call.choice("--format", kReportFormatNames, ReportFormat::Text);
  const Assignment assignment = read_assignment(call);
  const Seconds timeout = read_timeout(call);
  const std::vector<std::string> command = call.texts(kProgramArguments);
  if (command.empty()) throw UsageError("judge.usage_command");

  const Execute execute = [&](const std::string& input, std::size_t most_output) {
    return run_program(command, input,
                       {std::chrono::ceil<std::chrono::milliseconds>(timeout), most_output});
  };
  ProgressLine progress;
  const Judgement judgement =
      examine(assignment, execute, [&](const Message& doing) { progress.show(words(doing)); });
  progress.clear();
  const bool is_json = format == ReportFormat::Json;
  if (!is_json) print(judgement_as_text(judgement, fmt::format("{:g}", timeout.count()), words));
  if (!is_json && judgement.finding) print(how_to_replay(*judgement.finding, call));

  nlohmann::ordered_json json = judgement_as_json(judgement);
  // An algorithm that is quadratic by nature has nothing to learn from the long case.
  if (!judgement.finding &&
      algorithm_of(judgement.rubric.options).traits.comparisons_a_symbol > 0) {
    progress.show(words("judge.running_long"));
    const LongCase tried = try_long_case(judgement.rubric, assignment.layout, execute);
    progress.clear();
    json["long_input"] = long_input_name(tried.failure);
    if (!is_json) print(long_case_remark(judgement.rubric.task, tried, words) + "\n");
  }
  if (is_json) print(json.dump() + "\n");
}

void run_judge(const Call& call) {
  try {
    call.has("--code") ? judge_sources(call) : judge_program(call);
  } catch (const Cancelled&) {
    throw InputError("judge.cancelled");
  }
}

}  // namespace

Command judge_command() {
  return {"judge", "judge.about",
          program_options(
              {{"--code", "FILE", "judge.help_code", true},
               {"--language", code::kSourceLanguageNames.joined("|"), "judge.help_language"},
               {"--entry", "NAME", "judge.help_entry"},
               {"--encoding", "NAME", "cli.encoding"},
               {"--input", "TEMPLATE", "judge.help_input"},
               {"--cases", "N", "judge.help_cases"},
               {"--timeout", "SECONDS", "judge.help_timeout"},
               {"--format", kSourceFormatNames.joined("|"), "judge.help_format"},
               {kProgramArguments, "", "judge.help_command"}}),
          run_judge};
}

}  // namespace kmpviz
