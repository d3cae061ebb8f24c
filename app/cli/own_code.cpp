#include "app/cli/own_code.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "app/os/system.hpp"
#include "app/storage/text_file.hpp"
#include "core/code/lower/parse.hpp"
#include "core/judge/report.hpp"
#include "core/judge/right_answer.hpp"
#include "core/judge/source/sentences.hpp"
#include "core/tables/table_text.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

using source::SourceVerdict;

// One file, judged or not.
struct JudgedFile {
  std::string path;
  std::optional<SourceVerdict> verdict;
  std::optional<InputError> refusal;
  int refused_line = 0;

  std::optional<int> line() const {
    const int line = verdict && verdict->blame ? verdict->blame->line : refused_line;
    return line > 0 ? std::optional(line) : std::nullopt;
  }
  std::string diagnosis() const {
    return verdict && verdict->blame ? verdict->blame->diagnosis : "";
  }
};

source::Wishes read_wishes(const Call& call, const std::string& path) {
  const auto language = code::kSourceLanguageNames.find(
      call.choice("--language", code::kSourceLanguageNames.spellings(), ""));
  return {language ? language : code::language_of_file(path), call.text("--entry"),
          kProgramTaskNames.find(call.choice("--question", kProgramTaskNames.spellings(), ""))};
}

InputError refusal_of(const code::Fault& fault, const std::string& path, const Words& words) {
  const Narration said = source::refusal_in_words(fault, words);
  return InputError("source.refused", {{"reason", words.joined(said.what, said.why)}})
      .at(printable(path));
}

JudgedFile judge_file(const Call& call, const std::string& path, Progress& progress) {
  const source::Wishes wishes = read_wishes(call, path);
  const int cases = call.number("--cases", 1, kMostCases, source::kUsualSourceCases);
  try {
    return {path, source::judge_source(read_source(call, path), wishes, progress, cases)};
  } catch (const code::Fault& fault) {
    return {path, {}, refusal_of(fault, path, call.words), fault.line};
  } catch (const InputError& error) {
    return {path, {}, error};
  }
}

std::string blame_in_words(const SourceVerdict& verdict, const Words& words,
                           const char* separator) {
  if (!verdict.blame) return "";
  const Words named = source::with_pointers(words, *verdict.blame);
  const std::string why = source::say(verdict.blame->why, named);
  return source::say(verdict.blame->what, named) + (why.empty() ? "" : separator) + why;
}

std::string summary_of(const JudgedFile& file, const Words& words) {
  if (!file.verdict) return file.refusal->say(words);
  const Narration said = source::verdict_in_words(*file.verdict, words);
  const std::string verdict =
      words.joined(words.joined(said.what, said.why), blame_in_words(*file.verdict, words, " "));
  return words.joined(verdict, source::say(file.verdict->call, words));
}

std::string verdict_as_text(const SourceVerdict& verdict, const Call& call) {
  const Words& words = call.words;
  const Narration said = source::verdict_in_words(verdict, words);
  std::string text = source::say(verdict.call, words) + "\n" + said.what + "\n" + said.why + "\n";
  if (!verdict.blame) return text;
  const auto listed = [](const Numbers& numbers) {
    return fmt::format("{}", fmt::join(numbers, " "));
  };
  if (verdict.failure) {
    CaseRows rows{{"judge.pattern", verdict.input.pattern}};
    if (!verdict.input.text.empty()) rows.insert(rows.begin(), {"judge.text", verdict.input.text});
    if (verdict.given) rows.emplace_back("judge.yours", listed(*verdict.given));
    rows.emplace_back("judge.right", listed(right_answer(verdict.rubric, verdict.input)));
    text += words("judge.shortest") + "\n" + rows_as_text(rows, words);
  }
  // The window chooses the call for itself, so it might show another.
  if (call.has("--entry") || call.has("--language"))
    return text + blame_in_words(verdict, words, "\n") + "\n";
  const std::string question =
      call.has("--question") ? " --question " + call.text("--question") : "";
  // The file's name is left to the reader, since no quoting suits every shell.
  return text + blame_in_words(verdict, words, "\n") + "\n" + words("judge.replay_code") +
         fmt::format("\n  {} --code FILE{}{} --pattern {} --step {}\n", own_command(), question,
                     verdict.input.text.empty() ? "" : " --text " + verdict.input.text,
                     verdict.input.pattern, verdict.blame->step);
}

template <class Value>
nlohmann::ordered_json or_null(const std::optional<Value>& value) {
  return value ? nlohmann::ordered_json(*value) : nlohmann::ordered_json();
}

std::string file_as_json(const JudgedFile& file, const Words& words) {
  nlohmann::ordered_json json{{"file", printable(file.path)}, {"correct", nullptr}};
  if (const auto& verdict = file.verdict) {
    json.update({{"correct", !verdict->failure},
                 {"cases", verdict->cases},
                 {"convention", verdict->rubric.convention},
                 {"long_input", nullptr},
                 {"entry", verdict->entry},
                 {"linear", or_null(verdict->is_linear)}});
    if (verdict->failure) {
      json.update({{"failure", kFailureNames[*verdict->failure]},
                   {"text", verdict->input.text},
                   {"pattern", verdict->input.pattern},
                   {"expected", right_answer(verdict->rubric, verdict->input)},
                   {"got", or_null(verdict->given)}});
    }
    if (verdict->blame)
      json["diagnosis"] = file.diagnosis().empty() ? nlohmann::ordered_json()
                                                   : nlohmann::ordered_json(file.diagnosis());
  }
  json["line"] = or_null(file.line());
  json["say"] = summary_of(file, words);
  return json.dump() + "\n";
}

std::string file_as_csv(const JudgedFile& file, const Words& words) {
  const SourceVerdict verdict = file.verdict.value_or(SourceVerdict());
  const std::string judged = verdict.failure ? "wrong" : "right";
  std::vector<std::string> cells{printable(file.path),
                                 file.verdict ? judged : "not_judged",
                                 verdict.is_linear ? fmt::format("{}", *verdict.is_linear) : "",
                                 file.line() ? std::to_string(*file.line()) : "",
                                 file.diagnosis(),
                                 verdict.input.text,
                                 verdict.input.pattern,
                                 summary_of(file, words)};
  for (std::string& cell : cells) cell = escape_csv(cell);
  return joined(cells, ",") + "\n";
}

}  // namespace

void refuse_without_code(const Call& call, std::initializer_list<const char*> options) {
  for (const char* option : options) {
    if (call.has(option) && !call.has("--code"))
      throw UsageError("usage.needs_code", {{"option", option}});
  }
}

std::string read_source(const Call& call, const std::string& path) {
  std::string source;
  remark_on_guess(call, path, load_source(source, path, read_encoding(call)).guessed_encoding);
  return source;
}

Problem read_own_problem(const Call& call) {
  Problem problem = read_problem(call);
  problem.options.code = read_source(call, call.text("--code"));
  problem.options.question = call.choice("--question", kProgramTaskNames.spellings(), "");
  return problem;
}

std::unique_ptr<source::Showing> show_own_code(const Call& call, const Problem& problem) {
  const std::string path = call.text("--code");
  try {
    auto showing =
        std::make_unique<source::Showing>(problem, read_wishes(call, path), Progress::unwatched());
    const std::optional<code::Fault>& stop = showing->recording.outcome.fault;
    if (stop && stop->cause == code::Fault::Cause::Unsupported) throw code::Fault(*stop);
    return showing;
  } catch (const code::Fault& fault) {
    throw refusal_of(fault, path, call.words);
  }
}

Mode read_mode(const Call& call, Mode usual) {
  const Mode mode = call.choice("--mode", kModeNames, call.has("--code") ? Mode::Code : usual);
  if (!info_of(mode).runs_own_code) refuse_both(call, "--code", "--mode");
  return mode;
}

void judge_sources(const Call& call) {
  for (const char* option :
       {"--input", "--timeout", "--book", "--algorithm", "--base", kProgramArguments})
    refuse_both(call, "--code", option);
  read_encoding(call);
  const SourceFormat format = call.choice("--format", kSourceFormatNames, SourceFormat::Text);
  const std::vector<std::string> paths = call.texts("--code");
  std::string table = "file,verdict,linear,line,diagnosis,text,pattern,say\n";
  ProgressLine line;
  Progress progress([] {
    if (was_interrupted()) throw Cancelled();
  });
  for (const std::string& path : paths) {
    line.show(call.words("judge.running_file",
                         {{"number", &path - paths.data() + 1}, {"count", paths.size()}}));
    const JudgedFile file = judge_file(call, path, progress);
    line.clear();
    // Among many files one that cannot be run is a row like any other.
    if (file.refusal && paths.size() == 1 && format != SourceFormat::Csv)
      throw InputError(*file.refusal);
    if (format == SourceFormat::Csv) table += file_as_csv(file, call.words);
    if (format == SourceFormat::Json) print(file_as_json(file, call.words));
    if (format != SourceFormat::Text) continue;
    if (paths.size() == 1) print(verdict_as_text(*file.verdict, call));
    if (paths.size() > 1)
      print((file.verdict ? printable(path) + ": " : "") + summary_of(file, call.words) + "\n");
  }
  if (format == SourceFormat::Csv) print(for_spreadsheets(table));
}

}  // namespace kmpviz
