#include "core/listing/code_writer.hpp"
#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>
#include <utility>
#include "core/assets.hpp"
#include "core/model/algorithm.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

constexpr auto kConditions = std::to_array<std::string_view>(
    {"first", "all", "full", "early", "from0", "from1", "table", "shift", "empty", "program",
     "search", "noted", "inline", "coded", "braces", "unsigned", "ascii", "fits"});

struct ConditionalRule {
  std::string_view conditions;
  Rewriting rule;
};

// A file of assets/languages.
struct Syntax {
  std::string_view traits;
  std::vector<ConditionalRule> statements;
  std::vector<ConditionalRule> phrases;
  std::vector<ConditionalRule> names;
  std::string_view program;
};

std::string_view language_file(std::string_view name) {
  return asset("languages/" + std::string(name) + ".txt");
}

// The rows under [heading], up to an empty line.
std::string_view section_of(std::string_view file, const std::string& heading) {
  take_until(file, "[" + heading + "]\n");
  return take_until(file, "\n\n");
}

// A language's own rules come before those of the language that it is like.
std::vector<ConditionalRule> read_rules(std::string_view file, const std::string& heading) {
  const std::string_view like = section_of(file, "like");
  std::vector<ConditionalRule> rules;
  for (const std::string_view source : {file, like.empty() ? like : language_file(like)}) {
    for (std::string_view rows = section_of(source, heading); !rows.empty();) {
      std::string_view row = take_until(rows, "\n");
      const std::string_view conditions = without_outer_spaces(take_until(row, "|"));
      const std::string_view pattern = without_outer_spaces(take_until(row, " => "));
      rules.push_back({conditions, {pattern, row}});
    }
  }
  return rules;
}

const Syntax& syntax_of(CodeLanguage language) {
  static const auto all = [] {
    std::map<CodeLanguage, Syntax> read;
    for (const CodeLanguage each : kCodeLanguageNames.values()) {
      const std::string_view file = language_file(kCodeLanguageNames[each]);
      read[each] = {section_of(file, "traits"), read_rules(file, "statements"),
                    read_rules(file, "phrases"), read_rules(file, "names"),
                    section_of(file, "program")};
    }
    return read;
  }();
  return all.at(language);
}

}  // namespace

std::string_view language_section(CodeLanguage language, const std::string& heading) {
  return section_of(language_file(kCodeLanguageNames[language]), heading);
}

CodeWriter::CodeWriter(const Run& run, CodeLanguage language,
                       std::vector<std::string_view> more_facts)
    : algorithm(*run.algorithm),
      options(run.options),
      facts_(std::move(more_facts)),
      values_(algorithm.listing_values(run)),
      program_rows_(syntax_of(language).program) {
  const Syntax& syntax = syntax_of(language);
  for (std::string_view traits = syntax.traits; !traits.empty();)
    facts_.push_back(take_until(traits, " "));
  facts_.insert(facts_.end(), {options.all ? "all" : "first", options.stop_early ? "early" : "full",
                               options.base == 0 ? "from0" : "from1"});
  // No shift beyond the last that fits the text is tried, or it would make no difference.
  if (options.stop_early || holds("program") || run.trace.last().is(kEndFound))
    facts_.emplace_back("fits");
  values_.insert(values_.end(),
                 {{"skipped", options.from},
                  {"plus skipped", options.from > 0 ? " + " + std::to_string(options.from) : ""}});
  const bool is_inline = algorithm.traits.table.is_built_in_search && holds("search");
  if (algorithm.has_table()) facts_.emplace_back(is_inline ? "inline" : "table");
  // A program prints positions whatever the book, and from 0 a shift is a position.
  if (language == CodeLanguage::Pseudocode && options.base == 1 &&
      book_named(options.book).returns_shift)
    facts_.emplace_back("shift");

  const auto in_force = [&](const std::vector<ConditionalRule>& rules) {
    std::vector<Rewriting> kept;
    for (const auto& [conditions, rule] : rules) {
      if (holds(conditions)) kept.push_back(rule);
    }
    return kept;
  };
  statements_ = in_force(syntax.statements);
  phrases_ = in_force(syntax.phrases);
  names_ = in_force(syntax.names);
}

bool CodeWriter::holds(std::string_view conditions) const {
  for (conditions = without_outer_spaces(conditions); !conditions.empty();) {
    std::string_view word = take_until(conditions, " ");
    const bool is_denied = word.starts_with('!');
    if (is_denied) word.remove_prefix(1);
    const bool is_fact = std::ranges::find(facts_, word) != facts_.end();
    if (!is_fact && std::ranges::find(kConditions, word) == kConditions.end())
      throw std::logic_error("unknown condition in a listing: " + std::string(word));
    if (is_fact == is_denied) return false;
  }
  return true;
}

// Fills in `from`, the algorithm's own blanks, and `the text for base 0~the text for base 1`. Roles
// stay, for rules to see.
std::string CodeWriter::in_base(std::string_view code) const {
  std::string result;
  while (!code.empty()) {
    result += take_until(code, "`");
    std::string_view blank = take_until(code, "`");
    if (blank == "from") {
      result += std::to_string(options.from + options.base);
    } else if (const auto own =
                   std::ranges::find_if(values_, [&](const Arg& arg) { return arg.name == blank; });
               own != values_.end()) {
      result += own->value;
    } else if (blank.find('~') != std::string_view::npos) {
      const std::string_view from_zero = take_until(blank, "~");
      result += options.base == 0 ? from_zero : blank;
    } else if (!blank.empty()) {
      result.append("`").append(blank).append("`");
    }
  }
  return result;
}

std::string CodeWriter::rewritten(std::string_view neutral) const {
  for (const Rewriting& rule : statements_) {
    if (auto code = rule.of_whole(neutral)) return *std::move(code);
  }
  return std::string(neutral);
}

std::string CodeWriter::statement(std::string_view neutral, Phase phase) const {
  const std::string based = in_base(neutral);
  std::string_view rest = based;
  std::string code = rewritten(take_until(rest, " then "));
  if (!rest.empty()) code += " then " + rewritten(rest);
  for (const Rewriting& rule : phrases_) rule.apply_within(code);
  Rewriting{"\\n", "\n"}.apply_within(code);
  return filled(code, phase);
}

std::string CodeWriter::filled(std::string_view code, Phase phase) const {
  const Notation notation = notation_of(algorithm, options, phase);
  const std::string based = in_base(code);
  std::string result;
  for (std::string_view rest = based; !rest.empty();) {
    result += take_until(rest, "`");
    const std::string_view role = take_until(rest, "`");
    if (role.empty()) continue;
    const auto name = notation.name_of(role);
    if (!name) throw std::logic_error("unknown role in a listing: " + std::string(role));
    const auto mended = std::ranges::find(names_, *name, &Rewriting::pattern);
    result += mended == names_.end() ? *name : mended->result;
  }
  return result;
}

}  // namespace kmpviz
