#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/listing/program.hpp"

namespace kmpviz {
namespace {

void run_listing(const Call& call) {
  call.require("--listing");
  const CodeLanguage language = call.choice("--listing", kProgramLanguageNames, CodeLanguage::Cpp);
  const Options options = read_options(call);
  print(write_program(algorithm_of(options), options, read_program_task(call, options), language,
                      call.words));
}

}  // namespace

Command listing_command() {
  return {
      "listing", "cli.program",
      program_options({{"--listing", kProgramLanguageNames.joined("|"), "cli.program_language"}}),
      run_listing};
}

}  // namespace kmpviz
