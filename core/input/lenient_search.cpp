#include "core/input/lenient_search.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

#include "core/text/limits.hpp"

namespace kmpviz {
namespace {

constexpr Symbol kSkipped = 0;
constexpr Symbol kNotInPattern = 1;

// Is fed a text, and says where a pattern that is not empty ends in it.
class Matcher {
 public:
  explicit Matcher(std::vector<Symbol> pattern)
      : pattern_(std::move(pattern)), borders_(pattern_.size() + 1) {
    for (std::size_t k = 1; k < pattern_.size(); k++)
      borders_[k + 1] = extended(borders_[k], pattern_[k]);
  }

  bool ends_with(Symbol symbol) {
    matched_ = extended(matched_, symbol);
    if (matched_ < pattern_.size()) return false;
    matched_ = borders_[matched_];
    return true;
  }

 private:
  std::uint32_t extended(std::uint32_t length, Symbol symbol) const {
    while (length > 0 && pattern_[length] != symbol) length = borders_[length];
    return pattern_[length] == symbol ? length + 1 : 0;
  }

  std::vector<Symbol> pattern_;
  std::vector<std::uint32_t> borders_;
  std::uint32_t matched_ = 0;
};

// The same for a short pattern, by Shift-And. With no branch to mispredict it is several times
// as fast.
class ShortMatcher {
 public:
  static constexpr std::size_t kLongest = 64;

  explicit ShortMatcher(const std::vector<Symbol>& pattern, std::size_t alphabet_size)
      : places_(std::max<std::size_t>(alphabet_size, std::ranges::max(pattern) + 1)),
        last_(std::uint64_t{1} << (pattern.size() - 1)) {
    for (std::size_t k = 0; k < pattern.size(); k++) places_[pattern[k]] |= std::uint64_t{1} << k;
  }

  bool ends_with(Symbol symbol) {
    matched_ = (2 * matched_ + 1) & places_[symbol];
    return (matched_ & last_) != 0;
  }

 private:
  std::vector<std::uint64_t> places_;  // for each symbol, a bit for each place that has it
  std::uint64_t last_;
  std::uint64_t matched_ = 0;  // a bit for each prefix that ends here
};

std::vector<Symbol> alphabet_of(Symbols symbols) {
  std::vector<Symbol> alphabet;
  std::vector<std::uint8_t> seen;
  std::size_t room = 0;
  for (const Symbol symbol : symbols) {
    if (symbol < room && seen[symbol] != 0) continue;
    if (symbol >= room) seen.resize(room = symbol + std::size_t{1});
    seen[symbol] = 1;
    alphabet.push_back(symbol);
  }
  return alphabet;
}

// Numbers the symbols of text and pattern so that those which a leniency takes for one are equal.
class LenientCodes {
 public:
  LenientCodes(const Problem& problem, const std::vector<Symbol>& text_alphabet,
               Leniency leniency) {
    const std::vector<Symbol> alphabet = alphabet_of(problem.pattern.symbols());
    std::vector<Symbol> of_pattern(std::ranges::max(alphabet) + 1);
    for (const Symbol symbol : alphabet)
      of_pattern[symbol] = add(problem.pattern.spelling(symbol), leniency);
    for (const Symbol symbol : problem.pattern.symbols()) {
      if (of_pattern[symbol] != kSkipped) pattern.push_back(of_pattern[symbol]);
    }
    of_text.resize(std::ranges::max(text_alphabet) + 1);
    for (const Symbol symbol : text_alphabet)
      of_text[symbol] = look_up(problem.text.spelling(symbol), leniency);
  }

  std::vector<Symbol> pattern;
  std::vector<Symbol> of_text;  // by symbol
  bool differs_from_exact = false;

 private:
  struct Known {
    Symbol code;
    std::string spelling;  // the first that had it
  };

  Symbol add(const std::string& spelling, Leniency leniency) {
    const auto fresh = static_cast<Symbol>(kNotInPattern + 1 + known_.size());
    known_.try_emplace(leniency(spelling), Known{fresh, spelling});
    return look_up(spelling, leniency);
  }

  Symbol look_up(const std::string& spelling, Leniency leniency) {
    const std::string lenient = leniency(spelling);
    if (lenient.empty()) {
      differs_from_exact = true;
      return kSkipped;
    }
    const auto found = known_.find(lenient);
    if (found == known_.end()) return kNotInPattern;
    if (found->second.spelling != spelling) differs_from_exact = true;
    return found->second.code;
  }

  std::unordered_map<std::string, Known> known_;
};

int start_of_match(Symbols text, int last, const LenientCodes& codes) {
  int position = last + 1;
  for (std::size_t left = codes.pattern.size(); left > 0;) {
    if (codes.of_text[text[--position]] != kSkipped) left--;
  }
  return position;
}

template <class AnyMatcher>
std::optional<int> scan_for_gain(const Problem& problem, const LenientCodes& codes,
                                 AnyMatcher lenient, AnyMatcher exact) {
  const Symbols text = problem.text.symbols();
  for (int k = problem.options.from; k < std::ssize(text); k++) {
    const Symbol code = codes.of_text[text[k]];
    const bool gains = code != kSkipped && lenient.ends_with(code);
    if (exact.ends_with(text[k])) {
      if (!problem.options.all) break;
    } else if (gains) {
      return start_of_match(text, k, codes);
    }
  }
  return std::nullopt;
}

}  // namespace

const std::vector<Symbol>& LenientSearch::text_alphabet() {
  if (text_alphabet_.empty()) text_alphabet_ = alphabet_of(problem_.text.symbols());
  return text_alphabet_;
}

std::optional<int> LenientSearch::first_gain(Leniency leniency) {
  if (problem_.text.empty() || problem_.pattern.empty()) return std::nullopt;
  const LenientCodes codes(problem_, text_alphabet(), leniency);
  if (!codes.differs_from_exact || codes.pattern.empty()) return std::nullopt;
  const std::vector<Symbol> exact = problem_.pattern.comparable_with(problem_.text);
  if (exact.size() > ShortMatcher::kLongest)
    return scan_for_gain(problem_, codes, Matcher(codes.pattern), Matcher(exact));
  return scan_for_gain(problem_, codes, ShortMatcher(codes.pattern, kNotInPattern + 1),
                       ShortMatcher(exact, codes.of_text.size()));
}

bool LenientSearch::finds(const Text& pattern) const {
  if (pattern.empty()) return true;
  Matcher matcher(pattern.comparable_with(problem_.text));
  const Symbols text = problem_.text.symbols();
  return std::ranges::any_of(text.subspan(std::min(problem_.options.from, problem_.text.size())),
                             [&](Symbol symbol) { return matcher.ends_with(symbol); });
}

std::optional<int> other_record_with_match(const Problem& problem) {
  const Text& pattern = problem.pattern;
  // A start position belongs to the chosen record, and shows that it was chosen on purpose.
  if (problem.text.fasta().records < 2 || problem.options.from > 0 || pattern.empty() ||
      LenientSearch(problem).finds(pattern))
    return std::nullopt;
  return first_record_with(problem.text.source(), [&](const std::string& sequence) {
    // Passing over the short records keeps the time linear, however long the pattern is.
    if (std::ssize(sequence) < pattern.size() || std::ssize(sequence) > kMaxTextSymbols)
      return false;
    const Problem other{Text(sequence, Field::Text, {.read = Read::Plain, .ignore_case = true}),
                        pattern};
    return LenientSearch(other).finds(pattern);
  });
}

}  // namespace kmpviz
