#include "core/input/judges_layout.hpp"

#include <climits>
#include <span>

#include "core/text/lines.hpp"
#include "core/text/number.hpp"
#include "core/text/readers.hpp"
#include "core/text/utf8.hpp"
#include "core/words/words.hpp"

namespace kmpviz {
namespace {

using CaseLines = std::span<const std::string_view>;

// The length may count letters, or else numbers with spaces between them.
bool has_length(std::string_view line, std::string_view length) {
  int letters = 0;
  for (std::size_t offset = 0; offset < line.size(); letters++) read_code_point(line, offset);
  int words = 0;
  for (std::size_t offset = 0; !next_word(line, offset).empty();) words++;
  const auto said = whole_number(length, 1, INT_MAX);
  return said == letters || said == words;
}

// Judges differ on which comes first, but a pattern is never the longer one.
WrittenProblem in_order(std::string_view one, std::string_view other, bool is_first_shorter) {
  if (is_first_shorter) std::swap(one, other);
  return {std::string(one), std::string(other), {{"problem.judge"}}};
}

std::optional<WrittenProblem> read_case(CaseLines lines) {
  switch (lines.size()) {
    case 2: return in_order(lines[0], lines[1], lines[0].size() < lines[1].size());
    case 3: {
      std::size_t offset = 0;
      const std::string_view first = next_word(lines[0], offset);
      const std::string_view second = trimmed(lines[0].substr(offset));
      if (!has_length(lines[1], first) || !has_length(lines[2], second)) return std::nullopt;
      return in_order(lines[1], lines[2], whole_number(first) < whole_number(second));
    }
    case 4:
      if (!has_length(lines[1], lines[0]) || !has_length(lines[3], lines[2])) return std::nullopt;
      return in_order(lines[1], lines[3], whole_number(lines[0]) < whole_number(lines[2]));
    default: return std::nullopt;
  }
}

}  // namespace

std::optional<WrittenProblem> read_judges_layout(std::string_view utf8) {
  constexpr std::size_t kMostLinesOfFirstCase = 5;
  std::vector<std::string_view> first;
  std::size_t count = 0;
  for (Lines lines(utf8); !lines.at_end();) {
    const std::string_view line = trimmed(lines.next());
    if (!line.empty() && count++ < kMostLinesOfFirstCase) first.push_back(line);
  }
  if (count <= 2) return std::nullopt;
  if (auto only = read_case(first)) return only;
  const std::size_t cases = whole_number(first.front(), 1, INT_MAX).value_or(0);
  if (cases == 0 || (count - 1) % cases != 0 || (count - 1) / cases >= first.size())
    return std::nullopt;
  auto written = read_case(CaseLines(first).subspan(1, (count - 1) / cases));
  if (written && cases > 1)
    written->notes.push_back(
        {"problem.cases", {{"count", grouped(static_cast<long long>(cases))}}});
  return written;
}

}  // namespace kmpviz
