#include "core/input/remedy.hpp"

#include "core/input/fields.hpp"
#include "core/input/lenient_search.hpp"
#include "core/input/problem_file.hpp"
#include "core/text/lines.hpp"
#include "core/text/readers.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

std::string without_those(std::string_view utf8, bool (*goes)(char32_t)) {
  std::string kept;
  for (std::size_t offset = 0; offset < utf8.size();) {
    const std::size_t begin = offset;
    if (!goes(read_code_point(utf8, offset))) kept += utf8.substr(begin, offset - begin);
  }
  return kept;
}

std::string without_quotes(const std::string& utf8) {
  return std::string(inside_quotes(utf8).value_or(utf8));
}

void rewrite_both(Problem& problem, std::string (*rewrite)(const std::string&),
                  Progress& progress) {
  for (const Field field : kFieldNames.values()) {
    const Text& old = problem.field(field);
    write_field(problem, field, rewrite(old.source()), old.content(), progress);
  }
}

void fill_both(Problem& problem, Progress& progress) {
  auto named = read_named_fields(problem.text.source());
  if (!named) named = read_named_fields(problem.pattern.source());
  if (!named) return;
  write_field(problem, Field::Text, named->text, Content::Other, progress);
  write_field(problem, Field::Pattern, named->pattern, Content::Other, progress);
  problem.options.reading.record = 1;
}

}  // namespace

std::string without_invisible(const std::string& utf8) {
  return without_those(utf8, [](char32_t point) {
    constexpr std::u32string_view kInvisible = U"\u00AD\u200B\u200E\u200F\u2060\uFEFF";
    return kInvisible.find(point) != std::u32string_view::npos;
  });
}

std::string without_gaps(const std::string& utf8) { return without_those(utf8, parts_words); }

std::string trimmed_pattern(const Problem& problem) {
  const std::string source = problem.pattern.source();
  if (!problem.options.has_many_patterns()) return std::string(trimmed(source));
  std::vector<std::string> patterns;
  for (Lines lines(source); !lines.at_end();) patterns.emplace_back(trimmed(lines.next()));
  return joined(patterns, "\n");
}

Problem remedied(Problem problem, Remedy remedy, Progress& progress) {
  Reading& reading = problem.options.reading;
  switch (remedy) {
    case Remedy::FillBoth: fill_both(problem, progress); break;
    case Remedy::DropQuotes: rewrite_both(problem, without_quotes, progress); break;
    case Remedy::DropSpaces: rewrite_both(problem, without_gaps, progress); break;
    case Remedy::DropInvisible: rewrite_both(problem, without_invisible, progress); break;
    case Remedy::TrimPattern:
      write_field(problem, Field::Pattern, trimmed_pattern(problem), Content::Other);
      break;
    case Remedy::ReadLetters: reading.read = Read::Auto; break;
    case Remedy::ReadWords: reading.read = Read::Words; break;
    case Remedy::ReadFasta: reading.read = Read::Fasta; break;
    case Remedy::Unwrap: reading.read = Read::Unwrapped; break;
    case Remedy::IgnoreCase: reading.ignore_case = true; break;
    case Remedy::UnwrapInAnyCase: reading = {.read = Read::Unwrapped, .ignore_case = true}; break;
    case Remedy::ManyPatterns: problem.options.algorithm = kForManyPatterns; break;
    case Remedy::OtherRecord:
      reading.record = other_record_with_match(problem).value_or(reading.record);
      break;
  }
  settle_reading(problem, progress);
  if (problem.options.from > problem.text.size()) problem.options.from = 0;
  return problem;
}

}  // namespace kmpviz
