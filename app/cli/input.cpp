#include "app/cli/input.hpp"

#include <climits>

#include "app/cli/output.hpp"
#include "app/os/files.hpp"
#include "app/storage/text_file.hpp"
#include "core/input/fields.hpp"
#include "core/input/hints.hpp"
#include "core/modes/compare/race.hpp"
#include "core/modes/mode.hpp"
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
    const std::string typed = call.text(option_for(field));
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

bool names_mode_with_lanes(const Call& call) {
  const auto mode = kModeNames.find(call.text("--mode"));
  return mode && info_of(*mode).has_lanes;
}

std::vector<std::string> read_lanes(const Call& call) {
  if (!names_mode_with_lanes(call)) throw UsageError("usage.lanes_mode");
  std::vector<std::string> lanes(1);
  for (const char letter : call.text("--lanes")) {
    if (letter == ',') {
      lanes.emplace_back();
    } else {
      lanes.back() += letter;
    }
  }
  if (!are_lanes(lanes))
    throw UsageError("error.lanes", {{"names", joined(algorithm_names(), ", ")}});
  return lanes;
}

// In Compare, an option may be for any of the lanes.
void refuse_what_does_not_apply(const Call& call, const Options& options) {
  const bool compares = names_mode_with_lanes(call);
  const auto running = compares ? lanes_for(options) : std::vector{&algorithm_of(options)};
  const auto refuse_unless = [&](const char* option, auto applies) {
    if (call.has(option) && std::ranges::none_of(running, applies, &Algorithm::traits))
      throw UsageError("usage.not_for", {{"option", option}, {"algorithm", options.algorithm}});
  };
  for (const char* option : {"--radix", "--modulus"})
    refuse_unless(option, [](const Algorithm::Traits& traits) { return traits.hashes; });
  refuse_unless("--stop-early", [](const Algorithm::Traits& traits) {
    return traits.early_stop != Algorithm::EarlyStop::Never;
  });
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
      {"--pattern", "S", "cli.pattern"},
      {"--pattern-file", "FILE", "cli.pattern_file"},
      {"--problem-file", "FILE", "cli.problem_file"},
      {"--read", kReadNames.joined("|"), "cli.read"},
      {"--record", "N", "cli.record"},
      {"--ignore-case", "", "cli.ignore_case"},
      {"--book", joined(book_names(), "|"), "cli.book"},
      {"--algorithm", joined(algorithm_names(), "|"), "cli.algorithm"},
      {"--base", "0|1", "cli.base"},
      {"--all", "", "cli.all"},
      {"--from", "N", "cli.from"},
      {"--stop-early", "", "cli.stop_early"},
      {"--radix", "D", "cli.radix"},
      {"--modulus", "Q", "cli.modulus"},
      {"--encoding", "NAME", "cli.encoding"},
  };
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

Options read_options(const Call& call, Options fallback) {
  if (call.has("--book"))
    fallback = fallback.in_book(book_named(call.choice("--book", book_names(), "")));
  const int base = call.number("--base", 0, 1, fallback.base);
  const auto number = [&](const char* option, int most, std::optional<int> usual) {
    return call.has(option) ? call.number(option, kLeastHashNumber, most, 0) : usual;
  };
  if (call.has("--lanes")) {
    fallback.lanes = read_lanes(call);
    fallback.algorithm = fallback.lanes.back();
  }
  Options options{
      .algorithm = call.choice("--algorithm", algorithm_names(), fallback.algorithm),
      .base = base,
      .all = fallback.all || call.has("--all"),
      .from = call.number("--from", base, INT_MAX, fallback.from + base) - base,
      .stop_early = fallback.stop_early || call.has("--stop-early"),
      .book = fallback.book,
      .reading = {.read = call.choice("--read", kReadNames, fallback.reading.read),
                  .record = call.number("--record", 1, INT_MAX, fallback.reading.record),
                  .ignore_case = fallback.reading.ignore_case || call.has("--ignore-case")},
      .radix = number("--radix", kLargestRadix, fallback.radix),
      .modulus = number("--modulus", kLargestModulus, fallback.modulus),
      .lanes = fallback.lanes};
  refuse_what_does_not_apply(call, options);
  return options;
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
  if (call.has("--problem-file")) {
    remark_on_file(call, "--problem-file",
                   load_both_fields(fallback, call.text("--problem-file"), call.text("--encoding")),
                   on_guess);
  }
  for (const Field field : {Field::Pattern, Field::Text})
    read_field(call, fallback, field, on_guess);
  settle_reading(fallback);
  if (gives(call, Field::Text) || gives(call, Field::Pattern)) remark_on_reading(call, fallback);
  return fallback;
}

}  // namespace kmpviz
