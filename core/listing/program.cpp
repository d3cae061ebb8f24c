#include "core/listing/program.hpp"
#include <map>
#include <stdexcept>
#include <vector>
#include "core/listing/code_writer.hpp"
#include "core/listing/listing.hpp"
#include "core/model/algorithm.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

// A listing indents by two spaces, to fit its card, and a program by four.
std::string as_function_body(const Listing& listing, std::size_t indent) {
  std::string body;
  for (const Listing::Line& line : listing.lines())
    body.append(indent + line.code.find_first_not_of(' '), ' ').append(line.code).append("\n");
  return body;
}

// The sentences of a program's comments, by the blank that stands for each.
std::map<std::string, std::string> program_comments(const CodeWriter& writer, ProgramTask task,
                                                    const std::string& note, const Words& words) {
  // Before Java 18, javac reads a file in the system's encoding, and refuses what is not in it.
  const Words said = (writer.holds("ascii") ? Words(Language::English) : words)
                         .in(notation_of(writer.algorithm, writer.options, Phase::Search));
  return {{"`say reads`",
           said(writer.options.has_many_patterns() ? "program.many"
                                                   : "program." + kProgramTaskNames[task],
                {{"base", writer.options.base}, {"none", writer.options.base - 1}})},
          {"`say bytes`", said("program.bytes")},
          {"`say padded`", said("program.padded")},
          {"`note`", note.empty() ? "" : said(note)}};
}

}  // namespace

bool has_program(const Algorithm& algorithm, ProgramTask task) {
  if (algorithm.traits.always_finds_all) return task == ProgramTask::Positions;
  return task != ProgramTask::Table || algorithm.traits.table.is_by_position;
}

std::string write_program(const Algorithm& algorithm, Options options, ProgramTask task,
                          CodeLanguage language, const Words& words) {
  if (language == CodeLanguage::Pseudocode || !has_program(algorithm, task))
    throw std::logic_error("no such program for " + algorithm.name());
  options.algorithm = algorithm.name();
  options.all = task == ProgramTask::Positions;
  std::vector<std::string_view> facts{"program", "empty"};
  if (task != ProgramTask::Table) facts.emplace_back("search");
  // A program takes any input, so its own is none.
  const Run blank{{.options = options}, &algorithm};
  const Listing search({blank, language, facts}, Phase::Search);
  if (!search.note().empty()) facts.emplace_back("noted");
  const auto takes_codes = [](const Listing::Line& line) {
    return line.code.find("code(") != std::string::npos;
  };
  if (std::ranges::any_of(search.lines(), takes_codes)) facts.emplace_back("coded");
  const CodeWriter writer(blank, language, facts);
  const auto comments = program_comments(writer, task, search.note(), words);

  std::string program;
  for (std::string_view rows = writer.program_rows(); !rows.empty();) {
    std::string_view row = take_until(rows, "\n");
    if (!writer.holds(take_until(row, "|"))) continue;
    std::string code(row.substr(row.empty() ? 0 : 1));
    if (code.ends_with("`table phase`")) {
      program += as_function_body({writer, Phase::Table}, code.find('`'));
    } else if (code.ends_with("`search phase`")) {
      program += as_function_body(search, code.find('`'));
    } else {
      for (const auto& [place, sentence] : comments) Rewriting{place, sentence}.apply_within(code);
      program += writer.filled(code, Phase::Search) + "\n";
    }
  }
  return program;
}

}  // namespace kmpviz
