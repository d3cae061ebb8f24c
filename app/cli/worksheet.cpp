#include "core/practice/worksheet.hpp"

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/os/files.hpp"
#include "app/storage/text_file.hpp"
#include "core/homework/rows.hpp"
#include "core/homework/sheets.hpp"
#include "core/practice/generator.hpp"
#include "core/tables/table_text.hpp"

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

void write_homework(const Call& call, const WorksheetSpec& spec) {
  refuse_both(call, "--roster", "--pattern");
  call.require("--output");
  const std::string roster = call.text("--roster");
  std::vector<std::string> students;
  remark_on_guess(call, roster,
                  use_decoded(roster, read_encoding(call), [&](std::string_view utf8) {
                    students = homework::read_roster(utf8);
                  }));
  const std::vector<homework::StudentSheet> sheets = homework::make_sheets(spec, students);
  const std::filesystem::path folder = to_path(call.text("--output"));
  // If the folder cannot be made, the first file says why.
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  const auto write = [&](const std::string& name, const std::string& content) {
    write_file(from_path(folder / to_path(name)), content);
  };
  Worksheet worked{call.words.language()};
  for (const auto& [student, file, questions] : sheets) {
    Worksheet sheet = lay_out_worksheet(questions, spec, student, call.words);
    if (spec.answers) worked.parts.push_back(sheet.parts.back());
    sheet.parts.resize(1);
    write(file, format_worksheet(sheet, WorksheetFormat::Html));
  }
  if (spec.answers)
    write(homework::kWorkedKeyFile, format_worksheet(worked, WorksheetFormat::Html));
  write(homework::kKeyFile, for_spreadsheets(homework::key_as_csv(sheets)));
}

void run_worksheet(const Call& call) {
  const WorksheetSpec usual;
  const WorksheetSpec spec{.seed = call.number("--seed", 0, kLargestSeed, fresh_seed()),
                           .count = call.number("--count", 1, kMostWorksheetQuestions, usual.count),
                           .level = call.number("--level", 1, kHardestLevel, usual.level),
                           .options = read_options(call),
                           .answers = call.has("--answers"),
                           .patterns = read_own_patterns(call)};
  if (call.has("--roster")) return write_homework(call, spec);
  const WorksheetFormat format = output_format(call, kWorksheetFormatNames);
  write_file(call.text("--output"), format_worksheet(make_worksheet(spec, call.words), format));
}

}  // namespace

Command worksheet_command() {
  return {"worksheet",
          "cli.worksheet",
          {{.name = "--pattern", .value = "S", .help = "cli.sheet_pattern", .repeats = true},
           {"--roster", "FILE", "cli.roster"},
           {"--encoding", "NAME", "cli.encoding"},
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
