#include "core/judge/source/showing.hpp"

#include <algorithm>
#include <cctype>

namespace kmpviz::source {
namespace {

// Letters and digits stand for themselves. Any other symbol takes one that is not in use, since a
// space would end what scanf reads, and a Chinese character is three cells in C.
JudgeCase as_case(const Problem& problem, bool has_text) {
  if (problem.options.has_many_patterns()) throw InputError("source.one_pattern");
  constexpr int kMostSymbols = 100'000;
  if (problem.text.size() + problem.pattern.size() > kMostSymbols)
    throw InputError("source.input_too_long", {{"limit", grouped(kMostSymbols)}});
  if (problem.pattern.empty() || (has_text && problem.text.empty()))
    throw InputError("source.input_empty");
  std::vector<Symbol> symbols = problem.pattern.comparable_with(problem.text);
  if (has_text) std::ranges::copy(problem.text.symbols(), std::back_inserter(symbols));
  std::string spare =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!%&()*+,-./:;<=>?[]^_{}~";
  std::map<Symbol, char> letters;
  for (const Symbol symbol : symbols) {
    const std::size_t at =
        symbol < 0x80 ? spare.find(static_cast<char>(symbol)) : std::string::npos;
    if (at == std::string::npos) continue;
    letters[symbol] = spare[at];
    spare.erase(at, 1);
  }
  std::string both;
  for (const Symbol symbol : symbols) {
    if (!letters.contains(symbol)) {
      if (spare.empty()) throw InputError("source.input_too_varied", {{"limit", letters.size()}});
      letters[symbol] = spare[0];
      spare.erase(0, 1);
    }
    both += letters[symbol];
  }
  return {both.substr(problem.pattern.size()), both.substr(0, problem.pattern.size())};
}

}  // namespace

Showing::Showing(Problem shown, const Wishes& wishes, Progress& progress)
    : problem(std::move(shown)),
      subject(problem.options.code, wishes, progress),
      input(as_case(problem, subject.fit().call.has_text())),
      recording(record(subject, input)),
      blame(find_blame(subject, recording, problem, input)) {}

}  // namespace kmpviz::source
