#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/stage/program.hpp"

namespace kmpviz {
namespace {

void run_listing(const Call& call) {
  call.require("--listing");
  const CodeLanguage language = call.choice("--listing", kProgramLanguageNames, CodeLanguage::Cpp);
  const ProgramTask task = call.choice("--question", kProgramTaskNames, ProgramTask::Position);
  const Options options = read_options(call);
  const Algorithm& algorithm = algorithm_of(options);
  if (!has_program(algorithm, task))
    throw UsageError("usage.no_program",
                     {{"algorithm", options.algorithm}, {"question", kProgramTaskNames[task]}});
  print(write_program(algorithm, options, task, language, call.words));
}

}  // namespace

Command listing_command() {
  return {"listing",
          "cli.program",
          {{"--book", joined(book_names(), "|"), "cli.book"},
           {"--algorithm", joined(algorithm_names(), "|"), "cli.algorithm"},
           {"--base", "0|1", "cli.base"},
           {"--question", kProgramTaskNames.joined("|"), "cli.program_question"},
           {"--listing", kProgramLanguageNames.joined("|"), "cli.program_language"}},
          run_listing};
}

}  // namespace kmpviz
