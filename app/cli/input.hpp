// The options that say what to run, shared by the subcommands.
#pragma once

#include <functional>
#include <vector>

#include <optional>
#include "app/cli/command.hpp"
#include "app/cli/view_options.hpp"
#include "app/os/files.hpp"
#include "core/algorithms/list.hpp"
#include "core/listing/program.hpp"

namespace kmpviz {

// The shared options, followed by `more`.
std::vector<OptionSpec> input_options(const std::vector<OptionSpec>& more);

bool gives(const Call& call, Field field);
void require(const Call& call, Field field);
void refuse_both(const Call& call, const std::string& one, const std::string& other);

// How the input was read, and any hint of a better way, is remarked on. A guessed encoding is also
// passed to `on_guess`, with the option that named the file.
using OnGuess = std::function<void(const std::string& option, const std::string& encoding)>;
Problem read_problem(const Call& call, Problem fallback = {}, const OnGuess& on_guess = {});

// Says that the file was read in a guessed `encoding`, unless that is empty.
void remark_on_guess(const Call& call, const std::string& path, const std::string& encoding);

// Empty without --encoding.
std::string read_encoding(const Call& call);
// Empty without --listing.
std::optional<CodeLanguage> read_listing(const Call& call);

// The options that say what a whole program does, followed by `more`.
std::vector<OptionSpec> program_options(const std::vector<OptionSpec>& more);
// Refuses a task that the algorithm has no answer to.
ProgramTask read_program_task(const Call& call, const Options& options);

// The format that the name after --output ends in.
template <class Enum, std::size_t Count>
Enum output_format(const Call& call, const Names<Enum, Count>& extensions) {
  call.require("--output");
  if (const auto format = extensions.find(extension_of(call.text("--output")))) return *format;
  throw UsageError("usage.extension", {{"choices", "." + extensions.joined(", .")},
                                       {"value", printable(call.text("--output"))}});
}

}  // namespace kmpviz
