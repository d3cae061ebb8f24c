#include "core/practice/worksheet.hpp"

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/os/files.hpp"
#include "core/practice/generator.hpp"

namespace kmpviz {
namespace {

std::vector<Text> read_own_patterns(const Call& call) {
  std::vector<Text> patterns;
  try {
    for (const std::string& typed : call.texts("--pattern"))
      patterns.push_back(worksheet_pattern(typed));
  } catch (InputError& error) {
    error.add_place("--pattern");
    throw;
  }
  return patterns;
}

void run_worksheet(const Call& call) {
  const WorksheetSpec usual;
  const WorksheetSpec spec{.seed = call.number("--seed", 0, kLargestSeed, fresh_seed()),
                           .count = call.number("--count", 1, kMostWorksheetQuestions, usual.count),
                           .level = call.number("--level", 1, kHardestLevel, usual.level),
                           .options = read_options(call),
                           .answers = call.has("--answers"),
                           .patterns = read_own_patterns(call)};
  const WorksheetFormat format = output_format(call, kWorksheetFormatNames);
  write_file(call.text("--output"), format_worksheet(make_worksheet(spec, call.words), format));
}

}  // namespace

Command worksheet_command() {
  return {"worksheet",
          "cli.worksheet",
          {{.name = "--pattern", .value = "S", .help = "cli.sheet_pattern", .repeats = true},
           {"--seed", "N", "cli.seed"},
           {"--count", "N", "cli.count"},
           {"--level", "1|2|3", "cli.level"},
           flag_for("book"),
           flag_for("algorithm"),
           flag_for("base"),
           {"--answers", "", "cli.answers"},
           {"-o,--output", "FILE", "cli.sheet_output"}},
          run_worksheet};
}

}  // namespace kmpviz
