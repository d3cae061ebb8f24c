#include "app/cli/input.hpp"

#include <climits>

#include "app/cli/output.hpp"
#include "app/platform/files.hpp"
#include "app/platform/text_file.hpp"
#include "core/text/decode.hpp"

namespace kmpviz {
namespace {

std::string option_for(Field field) { return "--" + kFieldNames[field]; }
std::string file_option_for(Field field) { return option_for(field) + "-file"; }

void check_sources(const Call& call) {
  for (const Field field : kFieldNames.values()) {
    if (call.has(option_for(field)) && call.has(file_option_for(field))) {
      throw UsageError("usage.both",
                       {{"one", option_for(field)}, {"other", file_option_for(field)}});
    }
  }
  if (call.text("--text-file") == kStandardInput && call.text("--pattern-file") == kStandardInput) {
    throw UsageError("usage.stdin_twice");
  }
  read_encoding(call);
}

Text read_field(const Call& call, Field field, const OnGuess& on_guess) {
  if (call.has(file_option_for(field))) {
    const std::string path = call.text(file_option_for(field));
    const TextFile file = load_text_file(path, field, call.text("--encoding"));
    if (file.guessed) {
      remark(call.words("cli.guessed", {{"file", printable(path)}, {"encoding", file.encoding}}));
      if (on_guess) on_guess(field, path, file.encoding);
    }
    return file.text;
  }
  try {
    return Text(call.text(option_for(field)), field);
  } catch (InputError& error) {
    error.add_place(option_for(field));
    throw;
  }
}

}  // namespace

std::vector<OptionSpec> input_options(const std::vector<OptionSpec>& more) {
  std::vector<OptionSpec> options{
      {"--text", "S", "cli.text"},
      {"--text-file", "FILE", "cli.text_file"},
      {"--pattern", "S", "cli.pattern"},
      {"--pattern-file", "FILE", "cli.pattern_file"},
      {"--book", joined(book_names(), "|"), "cli.book"},
      {"--algorithm", joined(algorithm_names(), "|"), "cli.algorithm"},
      {"--base", "0|1", "cli.base"},
      {"--all", "", "cli.all"},
      {"--from", "N", "cli.from"},
      {"--stop-early", "", "cli.stop_early"},
      {"--encoding", "NAME", "cli.encoding"},
  };
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

bool gives(const Call& call, Field field) {
  return call.has(option_for(field)) || call.has(file_option_for(field));
}

void require(const Call& call, Field field) {
  if (!gives(call, field)) throw UsageError("usage.missing", {{"option", option_for(field)}});
}

Options read_options(const Call& call, Options fallback) {
  if (call.has("--book"))
    fallback = fallback.in_book(book_named(call.choice("--book", book_names(), "")));
  const int base = call.number("--base", 0, 1, fallback.base);
  return {.algorithm = call.choice("--algorithm", algorithm_names(), fallback.algorithm),
          .base = base,
          .all = fallback.all || call.has("--all"),
          .from = call.number("--from", base, INT_MAX, fallback.from + base) - base,
          .stop_early = fallback.stop_early || call.has("--stop-early"),
          .book = fallback.book};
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
      {"--book", joined(book_names(), "|"), "cli.book"},
      {"--algorithm", joined(algorithm_names(), "|"), "cli.algorithm"},
      {"--base", "0|1", "cli.base"},
      {"--question", kProgramTaskNames.joined("|"), "cli.program_question"}};
  std::ranges::copy(more, std::back_inserter(options));
  return options;
}

ProgramTask read_program_task(const Call& call, const Options& options) {
  const ProgramTask task = call.choice("--question", kProgramTaskNames, ProgramTask::Position);
  if (has_program(algorithm_of(options), task)) return task;
  throw UsageError("usage.no_program",
                   {{"algorithm", options.algorithm}, {"question", kProgramTaskNames[task]}});
}

Problem read_problem(const Call& call, Problem fallback, const OnGuess& on_guess) {
  fallback.options = read_options(call, fallback.options);
  check_sources(call);
  if (gives(call, Field::Pattern)) fallback.pattern = read_field(call, Field::Pattern, on_guess);
  if (gives(call, Field::Text)) fallback.text = read_field(call, Field::Text, on_guess);
  return fallback;
}

}  // namespace kmpviz
