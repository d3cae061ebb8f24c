#include "core/listing/listing.hpp"
#include <algorithm>
#include <span>
#include <stdexcept>
#include "core/assets.hpp"
#include "core/listing/code_writer.hpp"
#include "core/model/algorithm.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

// A row of neutral code.
struct Statement {
  std::size_t indent = 0;
  std::string_view code;
  std::string_view performs;

  bool is_else() const { return code.starts_with("else"); }
  bool is_compound() const {
    return code.find("; ") != std::string_view::npos ||
           code.find(" then ") != std::string_view::npos;
  }
};

// A file that holds only "as NAME" stands for that other file.
std::string_view listing_source(const std::string& name) {
  constexpr std::string_view kAlias = "as ";
  std::string_view rows = asset("listings/" + name + ".txt");
  if (!rows.starts_with(kAlias)) return rows;
  rows.remove_prefix(kAlias.size());
  return asset("listings/" + std::string(take_until(rows, "\n")) + ".txt");
}

// A book's own listing lies in the folder of its name.
std::string listing_name(const CodeWriter& writer, Phase phase) {
  const std::string usual = writer.algorithm.name() + "_" + kPhaseNames[phase];
  const std::string own =
      std::string(notation_of(writer.algorithm, writer.options, phase).book) + "/" + usual;
  const bool has_own =
      std::ranges::count(all_assets(), "listings/" + own + ".txt", &Asset::path) > 0;
  return has_own ? own : usual;
}

std::vector<Statement> read_statements(const CodeWriter& writer, Phase phase) {
  std::vector<Statement> statements;
  std::string_view rows = listing_source(listing_name(writer, phase));
  while (!rows.empty()) {
    std::string_view row = take_until(rows, "\n");
    if (!writer.holds(take_until(row, "|"))) continue;
    const std::string_view performs = take_until(row, "| ");
    statements.push_back({row.find_first_not_of(' '), without_outer_spaces(row), performs});
  }
  return statements;
}

// Whether the first statement has a body, or an else with a body, of more than one statement.
bool needs_braces(std::span<const Statement> statements) {
  const std::size_t indent = statements.front().indent;
  int in_body = 0;
  for (const Statement& statement : statements.subspan(1)) {
    if (statement.indent > indent) {
      if (++in_body > 1 || statement.is_compound()) return true;
    } else if (statement.indent == indent && statement.is_else()) {
      in_body = 0;
    } else {
      break;
    }
  }
  return false;
}

CodeWriter writer_for(const Run& run, std::optional<CodeLanguage> language) {
  std::vector<std::string_view> facts;
  if (run.pattern.empty()) facts.emplace_back("empty");
  return {run, language.value_or(book_named(run.options.book).listing), facts};
}

}  // namespace

Listing::Listing(const Run& run, Phase phase, std::optional<CodeLanguage> language)
    : Listing(writer_for(run, language), phase) {}

Listing::Listing(const CodeWriter& writer, Phase phase) {
  constexpr std::string_view kNote = "note ";
  if (phase == Phase::Search && writer.holds("shift")) note_ = "listing.shift";
  const bool has_braces = writer.holds("braces");
  std::vector<std::size_t> open;  // the indents of the braces that are not yet closed
  const auto close_from = [&](std::size_t indent) {
    for (; !open.empty() && open.back() >= indent; open.pop_back())
      lines_.push_back({std::string(open.back(), ' ') + "}", ""});
  };
  const std::vector<Statement> statements = read_statements(writer, phase);
  for (std::size_t k = 0; k < statements.size(); k++) {
    const auto& [indent, neutral, performs] = statements[k];
    if (neutral.starts_with(kNote)) {
      note_ = "listing." + std::string(neutral.substr(kNote.size()));
      continue;
    }
    std::string code = writer.statement(neutral, phase);
    if (statements[k].is_else()) {
      close_from(indent + 1);
      if (!open.empty() && open.back() == indent) code.insert(0, "} ").append(" {");
    } else {
      close_from(indent);
      if (has_braces && needs_braces(std::span(statements).subspan(k))) {
        code += " {";
        open.push_back(indent);
      }
    }
    for (std::string_view rest = code; !rest.empty();)
      lines_.push_back(
          {std::string(indent, ' ').append(take_until(rest, "\n")), std::string(performs)});
  }
  close_from(0);
}

Span Listing::part_with(int number) const {
  Span part{0, static_cast<int>(lines_.size())};
  for (int index = 0; index < part.end; index++) {
    if (lines_[index].performs.find(" part ") != std::string::npos)
      (index < number ? part.begin : part.end) = index;
  }
  return part;
}

int Listing::line_of(const State& state) const {
  const std::string statement = " " + std::string(state.site->statement) + " ";
  const auto line = std::ranges::find_if(lines_, [&](const Line& candidate) {
    return candidate.performs.find(statement) != std::string::npos;
  });
  if (line == lines_.end()) throw std::logic_error("no line for" + statement);
  return static_cast<int>(line - lines_.begin()) + 1;
}

}  // namespace kmpviz
