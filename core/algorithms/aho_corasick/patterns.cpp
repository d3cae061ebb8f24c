#include "core/algorithms/aho_corasick/patterns.hpp"

#include <algorithm>

#include "core/text/limits.hpp"
#include "core/text/lines.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::ac {
namespace {

void add_pattern(std::vector<Span>& patterns, Span line) {
  if (line.size() <= 0) return;
  if (std::ssize(patterns) == kMostPatterns)
    throw InputError("ac.too_many_patterns", {{"limit", grouped(kMostPatterns)}});
  patterns.push_back(line);
}

std::vector<Span> split_at_line_ends(Symbols symbols) {
  std::vector<Span> patterns;
  for (int begin = 0, end = 0; begin < std::ssize(symbols); begin = end + 1) {
    end =
        static_cast<int>(std::find(symbols.begin() + begin, symbols.end(), '\n') - symbols.begin());
    add_pattern(patterns, {begin, end});
  }
  return patterns;
}

// These readings have dropped the line ends or made spaces of them, so each line is measured alone.
std::vector<Span> split_as_written(const Text& pattern) {
  const Read read = pattern.reading().read;
  std::vector<Span> patterns;
  const std::string source = pattern.source();
  int begin = 0;
  for (Lines lines(source); !lines.at_end();) {
    const int size = Text(lines.next(), Field::Text, {.read = read}).size();
    add_pattern(patterns, {begin, std::min(begin + size, pattern.size())});
    begin += size + (read == Read::Unwrapped ? 1 : 0);
  }
  return patterns;
}

}  // namespace

std::vector<Span> split_patterns(const Text& pattern) {
  // The lines of a FASTA record are one sequence.
  const bool is_by_symbols =
      pattern.reading().read == Read::Plain ||
      (pattern.reading().read == Read::Fasta && pattern.source().starts_with('>'));
  std::vector<Span> patterns =
      is_by_symbols ? split_at_line_ends(pattern.symbols()) : split_as_written(pattern);
  if (patterns.empty()) throw InputError("ac.no_patterns");
  int symbols = 0;
  for (const Span& each : patterns) symbols += each.size();
  if (symbols > kMaxPatternSymbols)
    throw InputError("ac.too_many_symbols", {{"limit", grouped(kMaxPatternSymbols)}});
  return patterns;
}

}  // namespace kmpviz::ac
