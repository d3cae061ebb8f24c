#include "core/input/hints.hpp"

#include <algorithm>

#include "core/input/lenient_search.hpp"
#include "core/input/problem_file.hpp"
#include "core/text/lines.hpp"
#include "core/text/readers.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// Enough of a long text to tell what kind it is.
std::string opening_of(const Text& text) {
  constexpr int kOpeningSymbols = 1000;
  return text.slice(0, std::min(text.size(), kOpeningSymbols));
}

bool consists_of(std::string_view utf8, std::string_view bytes) {
  return utf8.find_first_not_of(bytes) == std::string_view::npos;
}

// How many single letters and numbers it lists, or 0 if it has any longer word.
int listed_items(std::string_view utf8) {
  if (utf8.starts_with('[')) utf8 = utf8.substr(1, utf8.find(']') - 1);
  int items = 0;
  std::size_t offset = 0;
  for (auto word = next_word(utf8, offset); !word.empty(); word = next_word(utf8, offset)) {
    if (cluster_at(word, 0) != word && !consists_of(word, "-0123456789")) return 0;
    items++;
  }
  return items;
}

std::optional<Hint> named_fields_hint(const Text& text) {
  // Spelling out a long text takes a while, so it must first start as such a paste does.
  if (!starts_with_name(opening_of(text)) || !read_named_fields(text.source())) return std::nullopt;
  return Hint{{"seen.named_fields"}, Remedy::FillBoth};
}

// A protein is not taken for FASTA by its looks, as its letters are those of any word.
bool seems_fasta(const Text& text) {
  if (text.reading().read == Read::Fasta) return false;
  if (text.content() == Content::Fasta) return true;
  const std::string opening = opening_of(text);
  if (!starts_with_header(opening)) return false;
  Lines lines(std::string_view(opening).substr(opening.find('>')));
  lines.next();
  std::string_view line;
  while (line.empty() && !lines.at_end()) line = trimmed(lines.next());
  return !line.empty() && std::ranges::all_of(line, [](char byte) {
    return (byte >= 'A' && byte <= 'Z') || (byte >= 'a' && byte <= 'z');
  });
}

bool is_quoted(const Text& text) {
  return !text.empty() && is_wrapping(text.at(0)) && is_wrapping(text.at(text.size() - 1)) &&
         !inside_quotes(text.utf8()).value_or("").empty();
}

// What is wrong at the ends of the input.
std::optional<Hint> wrapping_hint(const Problem& problem, const LenientSearch& search) {
  const Text& pattern = problem.pattern;
  if (is_quoted(problem.text)) return Hint{{"seen.quotes.text"}, Remedy::DropQuotes};
  if (pattern.empty() ||
      !(is_wrapping(pattern.at(0)) || is_wrapping(pattern.at(pattern.size() - 1))))
    return std::nullopt;
  const std::string written = pattern.utf8();
  const std::string_view inside = inside_quotes(written).value_or(trimmed(written));
  if (inside.empty() || inside == written) return std::nullopt;
  if (!problem.text.empty() &&
      (search.finds(pattern) || !search.finds(Text(inside, Field::Pattern, pattern.reading()))))
    return std::nullopt;
  if (is_quoted(pattern)) return Hint{{"seen.quotes.pattern"}, Remedy::DropQuotes};
  return Hint{{"seen.ends"}, Remedy::TrimPattern};
}

// Several lines that are not found as one pattern were probably meant as several.
std::optional<Hint> lines_hint(const Problem& problem, const LenientSearch& search) {
  if (problem.pattern.reading().read == Read::Fasta) return std::nullopt;
  const std::string source = problem.pattern.source();
  int count = 0;
  for (Lines lines(source); !lines.at_end();) count += lines.next().empty() ? 0 : 1;
  if (count < 2 || search.finds(problem.pattern)) return std::nullopt;
  return Hint{{"seen.lines", {{"count", grouped(count)}}}, Remedy::ManyPatterns};
}

std::optional<Hint> padding_hint(const Problem& problem) {
  const Text& lines = problem.pattern;
  if (lines.reading().read != Read::Plain ||
      without_final_line_ends(trimmed_pattern(problem)) == without_final_line_ends(lines.source()))
    return std::nullopt;
  return Hint{{"seen.line_ends"}, Remedy::TrimPattern};
}

std::string in_any_case(const std::string& symbol) { return without_case(symbol); }
std::string on_one_line(const std::string& symbol) { return unwrapped(symbol); }
std::string on_one_line_in_any_case(const std::string& symbol) {
  return without_case(unwrapped(symbol));
}
std::string as_sequence(const std::string& symbol) { return std::string(trimmed(symbol)); }

// Looks for what a more lenient comparison would find.
class Gains {
 public:
  explicit Gains(const Problem& problem)
      : search(problem),
        problem_(problem),
        text_(opening_of(problem.text)),
        pattern_(opening_of(problem.pattern)) {}

  std::optional<Hint> in_letters() {
    constexpr int kFewestListed = 3;
    const bool text_is_list = listed_items(text_) >= kFewestListed;
    const int in_pattern = listed_items(pattern_);
    if ((text_is_list && in_pattern > 0) || (text_.empty() && in_pattern >= kFewestListed))
      return Hint{{"seen.list"}, Remedy::ReadWords};
    if (auto hint = in_case_or_unwrapped()) return hint;
    if (auto hint = in_a_sequence()) return hint;
    // Prose is no place to skip spaces in: "the rest" would hold "there".
    if (text_is_list ||
        (text_.find(' ') == std::string::npos && without_gaps(pattern_) != pattern_)) {
      if (auto hint = gain(without_gaps, "seen.spaces", Remedy::DropSpaces)) return hint;
    }
    return gain(without_invisible, "seen.invisible", Remedy::DropInvisible);
  }

  std::optional<Hint> in_words() {
    const bool is_one_word = problem_.text.size() == 1 && !pattern_.empty() && text_ != pattern_;
    if (is_one_word && text_.find(pattern_) != std::string::npos)
      return Hint{{"seen.one_word"}, Remedy::ReadLetters};
    // A long list of numbers has a large alphabet, and no case.
    return consists_of(pattern_, "-0123456789 ") ? std::nullopt : in_case();
  }

  LenientSearch search;

 private:
  std::optional<Hint> gain(Leniency leniency, const char* key, Remedy remedy) {
    const auto position = search.first_gain(leniency);
    if (!position) return std::nullopt;
    return Hint{{key, {{"position", grouped(*position + problem_.options.base)}}}, remedy};
  }

  std::optional<Hint> in_case() {
    if (problem_.text.reading().ignore_case) return std::nullopt;
    return gain(in_any_case, "seen.case", Remedy::IgnoreCase);
  }

  std::optional<Hint> in_case_or_unwrapped() {
    const bool may_unwrap = problem_.text.reading().read == Read::Plain &&
                            problem_.pattern.reading().read == Read::Plain &&
                            unwrapped(pattern_).find(' ') != std::string::npos;
    if (!may_unwrap) return in_case();
    // Where both together gain nothing, as is usual, one pass settles all three.
    auto both = gain(on_one_line_in_any_case, "seen.wrapped_case", Remedy::UnwrapInAnyCase);
    if (!both) return std::nullopt;
    if (auto hint = in_case()) return hint;
    if (auto hint = gain(on_one_line, "seen.wrapped", Remedy::Unwrap)) return hint;
    return both;
  }

  std::optional<Hint> in_a_sequence() {
    if (problem_.text.reading().read == Read::Fasta) return std::nullopt;
    // A line of DNA or of Chinese may end anywhere, and its end stands for no space.
    const bool is_unspaced = text_.find(' ') == std::string::npos ||
                             consists_of(text_, "ACGTUNacgtun \n") ||
                             (!pattern_.empty() && terminal_width(problem_.pattern.at(0)) > 1);
    const bool pattern_is_unspaced = pattern_.find(' ') == std::string::npos;
    if (!is_unspaced || !pattern_is_unspaced || listed_items(text_) > 0) return std::nullopt;
    return gain(as_sequence, "seen.broken", Remedy::ReadFasta);
  }

  const Problem& problem_;
  std::string text_;
  std::string pattern_;
};

}  // namespace

std::optional<Hint> find_hint(const Problem& problem) {
  if (problem.options.reading.read == Read::Plain) return std::nullopt;
  for (const Field field : kFieldNames.values()) {
    const Text& text = problem.field(field);
    if (auto hint = named_fields_hint(text)) return hint;
    if (seems_fasta(text)) return Hint{{"seen.fasta." + kFieldNames[field]}, Remedy::ReadFasta};
  }
  // The other hints search for the pattern as one string.
  if (problem.options.has_many_patterns()) return padding_hint(problem);
  if (const auto record = other_record_with_match(problem))
    return Hint{
        {"seen.record",
         {{"record", grouped(*record)}, {"searched", grouped(problem.text.fasta().record)}}},
        Remedy::OtherRecord};
  Gains gains(problem);
  if (auto hint = wrapping_hint(problem, gains.search)) return hint;
  if (auto hint = problem.pattern.is_words() ? gains.in_words() : gains.in_letters()) return hint;
  return lines_hint(problem, gains.search);
}

}  // namespace kmpviz
