#include "core/stage/listing.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/assets.hpp"

namespace kmpviz {
namespace {

// Takes the text up to the next `separator` off the front of `rest`.
std::string_view take_until(std::string_view& rest, char separator) {
  const std::size_t end = std::min(rest.find(separator), rest.size());
  const std::string_view piece = rest.substr(0, end);
  rest.remove_prefix(std::min(end + 1, rest.size()));
  return piece;
}

bool condition_holds(std::string_view condition, const Problem& problem) {
  if (condition == "all") return problem.options.all;
  if (condition == "first") return !problem.options.all;
  if (condition == "early") return problem.options.stop_early;
  if (condition == "full") return !problem.options.stop_early;
  if (condition == "empty") return problem.pattern.empty();
  if (condition.empty()) return true;
  throw std::logic_error("unknown condition in a listing: " + std::string(condition));
}

bool conditions_hold(std::string_view conditions, const Problem& problem) {
  while (!conditions.empty()) {
    if (!condition_holds(take_until(conditions, ' '), problem)) return false;
  }
  return true;
}

// Between backquotes stands `from`, a role of the notation, or
// `the text for base 0~the text for base 1`.
std::string fill_in(std::string_view code, const Options& options, const Notation& notation) {
  std::string filled;
  while (!code.empty()) {
    filled += take_until(code, '`');
    std::string_view blank = take_until(code, '`');
    if (blank == "from") {
      filled += std::to_string(options.from + options.base);
    } else if (const auto name = notation.name_of(blank)) {
      filled += *name;
    } else {
      const std::string_view from_zero = take_until(blank, '~');
      filled += options.base == 0 ? from_zero : blank;
    }
  }
  return filled;
}

// The rows of one language. A file that holds only "as NAME" stands for that other file.
std::string_view section_of(const std::string& name, CodeLanguage language) {
  constexpr std::string_view kAlias = "as ";
  std::string_view parts = asset("listings/" + name + ".txt");
  if (parts.starts_with(kAlias)) {
    parts.remove_prefix(kAlias.size());
    parts = asset("listings/" + std::string(take_until(parts, '\n')) + ".txt");
  }
  const std::string heading = "[" + kCodeLanguageNames[language] + "]\n";
  const std::size_t start = parts.find(heading);
  if (start == std::string_view::npos) throw std::logic_error(name + " has no " + heading);
  return parts.substr(start + heading.size());
}

}  // namespace

Listing::Listing(const Run& run, Phase phase, CodeLanguage language) {
  const Notation notation = run.notation(phase);
  std::string_view parts = section_of(run.options.algorithm + "_" + kPhaseNames[phase], language);
  for (auto row = take_until(parts, '\n'); !row.empty(); row = take_until(parts, '\n')) {
    const std::string_view conditions = take_until(row, '|');
    const std::string_view performs = take_until(row, '|');
    if (conditions_hold(conditions, run))
      lines_.push_back({fill_in(row.substr(1), run.options, notation), std::string(performs)});
  }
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
