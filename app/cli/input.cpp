#include "app/cli/input.hpp"

#include "app/cli/output.hpp"
#include "app/os/files.hpp"
#include "app/storage/text_file.hpp"
#include "core/input/fields.hpp"
#include "core/input/hints.hpp"
#include "core/text/decode.hpp"

namespace kmpviz {
namespace {

std::string option_for(Field field) { return "--" + kFieldNames[field]; }
std::string file_option_for(Field field) { return option_for(field) + "-file"; }

void check_sources(const Call& call) {
  for (const Field field : kFieldNames.values()) {
    refuse_both(call, option_for(field), file_option_for(field));
    refuse_both(call, "--problem-file", option_for(field));
    refuse_both(call, "--problem-file", file_option_for(field));
  }
  if (call.text("--text-file") == kStandardInput && call.text("--pattern-file") == kStandardInput) {
    throw UsageError("usage.stdin_twice");
  }
  read_encoding(call);
}

void check_patterns(const Call& call, const Options& options) {
  const std::vector<std::string> given = call.texts("--pattern");
  if (!options.has_many_patterns() && given.size() > 1) throw UsageError("usage.many_patterns");
  if (options.has_many_patterns() && std::ranges::count(given, "") > 0)
    throw InputError("ac.empty_pattern");
}

void remark_on_file(const Call& call, const std::string& option, const FileNotes& file,
                    const OnGuess& on_guess) {
  const std::string path = call.text(option);
  remark_on_guess(call, path, file.guessed_encoding);
  if (on_guess && !file.guessed_encoding.empty()) on_guess(option, file.guessed_encoding);
  for (const Message& note : file.notes) remark(printable(path) + ": " + call.words(note));
}

void read_field(const Call& call, Problem& problem, Field field, const OnGuess& on_guess) {
  if (const std::string option = file_option_for(field); call.has(option)) {
    return remark_on_file(call, option,
                          load_field(problem, field, call.text(option), call.text("--encoding")),
                          on_guess);
  }
  if (!call.has(option_for(field))) return;
  try {
    const std::string typed = joined(call.texts(option_for(field)), "\n");
    write_field(problem, field, typed, content_of(typed));
  } catch (InputError& error) {
    error.add_place(option_for(field));
    throw;
  }
}

void remark_on_reading(const Call& call, const Problem& problem) {
  const Words& words = call.words;
  for (const Field field : kFieldNames.values()) {
    std::string said;
    for (const Message& note : reading_notes(problem, field))
      said = words.joined(said, words(note));
    if (field == field_with_records(problem) && problem.field(field).fasta().records > 1 &&
        !call.has("--record"))
      said = words.joined(said, words("fasta.record.how"));
    if (!said.empty()) remark(said);
  }
  if (const auto hint = find_hint(problem))
    remark(words.joined(words(hint->seen), words("remedy." + kRemedyNames[hint->remedy] + ".how")));
}

}  // namespace

void refuse_both(const Call& call, const std::string& one, const std::string& other) {
  if (call.has(one) && call.has(other))
    throw UsageError("usage.both", {{"one", one}, {"other", other}});
}

void remark_on_guess(const Call& call, const std::string& path, const std::string& encoding) {
  if (!encoding.empty())
    remark(call.words("cli.guessed", {{"file", printable(path)}, {"encoding", encoding}}));
}

std::vector<OptionSpec> input_options(const std::vector<OptionSpec>& more) {
  std::vector<OptionSpec> options{
      {"--text", "S", "cli.text"},
      {"--text-file", "FILE", "cli.text_file"},
      {.name = "--pattern", .value = "S", .help = "cli.pattern", .repeats = true},
      {"--pattern-file", "FILE", "cli.pattern_file"},
      {"--problem-file", "FILE", "cli.problem_file"},
      {"--encoding", "NAME", "cli.encoding"},
  };
  for (const Option::Scope scope : {Option::Scope::Reading, Option::Scope::Run}) {
    for (const Option& option : declared_options()) {
      // Lanes are for the commands that take a mode, which add them.
      if (option.scope == scope && option.type != Option::Type::Lanes)
        options.push_back(flag_for(option.name));
    }
  }
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

bool gives(const Call& call, Field field) {
  return call.has(option_for(field)) || call.has(file_option_for(field)) ||
         call.has("--problem-file");
}

void require(const Call& call, Field field) {
  if (!gives(call, field)) throw UsageError("usage.missing", {{"option", option_for(field)}});
}

std::string read_encoding(const Call& call) {
  if (call.has("--encoding") && !is_known_encoding(call.text("--encoding"))) {
    throw UsageError("usage.encoding", {{"value", printable(call.text("--encoding"))}});
  }
  return call.text("--encoding");
}

std::optional<CodeLanguage> read_listing(const Call& call) {
  return kCodeLanguageNames.find(call.choice("--listing", kCodeLanguageNames.spellings(), ""));
}

std::vector<OptionSpec> program_options(const std::vector<OptionSpec>& more) {
  std::vector<OptionSpec> options{
      flag_for("book"),
      flag_for("algorithm"),
      flag_for("base"),
      {"--question", kProgramTaskNames.joined("|"), "cli.program_question"}};
  std::ranges::copy(more, std::back_inserter(options));
  return options;
}

ProgramTask read_program_task(const Call& call, const Options& options) {
  const ProgramTask task =
      call.choice("--question", kProgramTaskNames,
                  algorithm_of(options).traits.always_finds_all ? ProgramTask::Positions
                                                                : ProgramTask::Position);
  if (has_program(algorithm_of(options), task)) return task;
  throw UsageError("usage.no_program",
                   {{"algorithm", options.algorithm}, {"question", kProgramTaskNames[task]}});
}

Problem read_problem(const Call& call, Problem fallback, const OnGuess& on_guess) {
  fallback.options = read_options(call, fallback.options);
  check_sources(call);
  check_patterns(call, fallback.options);
  if (call.has("--problem-file")) {
    remark_on_file(call, "--problem-file",
                   load_both_fields(fallback, call.text("--problem-file"), call.text("--encoding")),
                   on_guess);
  }
  for (const Field field : {Field::Pattern, Field::Text})
    read_field(call, fallback, field, on_guess);
  settle_reading(fallback);
  if (fallback.options.has_many_patterns() && gives(call, Field::Pattern) &&
      fallback.pattern.empty())
    throw InputError("ac.no_patterns");
  if (gives(call, Field::Text) || gives(call, Field::Pattern)) remark_on_reading(call, fallback);
  return fallback;
}

}  // namespace kmpviz
