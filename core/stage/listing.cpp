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

// Between backquotes stands `from`, `next`, or `the text for base 0~the text for base 1`.
std::string fill_in(std::string_view code, const Options& options) {
  std::string filled;
  while (!code.empty()) {
    filled += take_until(code, '`');
    std::string_view blank = take_until(code, '`');
    if (blank == "from") {
      filled += std::to_string(options.from + options.base);
    } else if (blank == "next") {
      filled += options.table_name();
    } else {
      const std::string_view from_zero = take_until(blank, '~');
      filled += options.base == 0 ? from_zero : blank;
    }
  }
  return filled;
}

std::string_view statement_of(const Moment& moment) {
  switch (moment.now.event) {
    case Event::StartTable:
    case Event::StartSearch: return " start ";
    case Event::Equal:
    case Event::Unequal: return " compare ";
    case Event::UnequalInLoop: return " loop ";
    case Event::ProbeEqual:
    case Event::ProbeUnequal: return " probe ";
    case Event::AdvanceI: return " i++ ";
    case Event::AdvanceJ: return " j++ ";
    case Event::AdvanceBoth: return " advance ";
    case Event::Jump:
    case Event::BackUp: return moment.resumes() ? " resume " : " jump ";
    case Event::WriteFirst: return " first ";
    case Event::Write: return " write ";
    case Event::WriteInherited: return " inherit ";
    case Event::Match: return " match ";
    case Event::EndFound: return " found ";
    case Event::EndInLoop: return " stop ";
    case Event::End: break;
  }
  return " end ";
}

}  // namespace

Listing::Listing(const Problem& problem, Phase phase, CodeLanguage language) {
  Algorithm algorithm = problem.options.algorithm;
  if (algorithm == Algorithm::Nextval && phase == Phase::Search) algorithm = Algorithm::Next;
  std::string_view parts =
      asset("listings/" + kAlgorithmNames[algorithm] + "_" + kPhaseNames[phase] + ".txt");

  const std::string heading = "[" + kCodeLanguageNames[language] + "]";
  parts.remove_prefix(parts.find(heading) + heading.size() + 1);
  for (auto row = take_until(parts, '\n'); !row.empty(); row = take_until(parts, '\n')) {
    const std::string_view conditions = take_until(row, '|');
    const std::string_view performs = take_until(row, '|');
    if (conditions_hold(conditions, problem)) {
      lines_.push_back({fill_in(row.substr(1), problem.options), std::string(performs)});
    }
  }
}

int Listing::line_of(const Moment& moment) const {
  const std::string_view statement = statement_of(moment);
  const auto line = std::ranges::find_if(lines_, [&](const Line& candidate) {
    return candidate.performs.find(statement) != std::string::npos;
  });
  if (line == lines_.end()) throw std::logic_error("no line for" + std::string(statement));
  return static_cast<int>(line - lines_.begin()) + 1;
}

}  // namespace kmpviz
