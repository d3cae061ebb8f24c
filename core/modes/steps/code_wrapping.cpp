#include "core/modes/steps/code_wrapping.hpp"
#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace kmpviz {
namespace {

// What a row may end with, the best first. Any other space comes last.
constexpr auto kBreaksAfter = std::to_array<std::string_view>(
    {";", "&&", "||", " and", " or", " then", ":", "==", "!=", "≠", " =", "+=", ")", ","});

// Less is better: few brackets around the break, and then a loosely binding operator before it.
std::pair<int, std::ptrdiff_t> cost_of_break(std::string_view before) {
  const auto count = [&](char bracket) {
    return static_cast<int>(std::ranges::count(before, bracket));
  };
  const auto ending =
      std::ranges::find_if(kBreaksAfter,
                           [&](std::string_view end) { return before.ends_with(end); }) -
      kBreaksAfter.begin();
  // A statement's own parentheses do not count, or "while" would be left alone on its row.
  return {count('[') - count(']') + std::max(0, count('(') - count(')') - 1), ending};
}

std::optional<std::size_t> best_break(std::string_view code, int columns) {
  std::optional<std::size_t> best;
  for (std::size_t at = code.find(' ', code.find_first_not_of(' '));
       at != std::string_view::npos && columns_of_code(code.substr(0, at)) <= columns;
       at = code.find(' ', at + 1)) {
    if (code.substr(at) == " {") break;
    if (!best || cost_of_break(code.substr(0, at)) <= cost_of_break(code.substr(0, *best)))
      best = at;
  }
  return best;
}

}  // namespace

int columns_of_code(std::string_view code) {
  const auto starts_point = [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; };
  return static_cast<int>(std::ranges::count_if(code, starts_point));
}

std::vector<std::string> wrap_code(std::string code, int columns) {
  constexpr std::size_t kHangingIndent = 4;
  const std::size_t indent = code.find_first_not_of(' ') + kHangingIndent;
  std::vector<std::string> rows;
  while (columns_of_code(code) > columns) {
    const auto at = best_break(code, columns);
    if (!at) break;
    rows.push_back(code.substr(0, *at));
    code.replace(0, *at + 1, indent, ' ');
  }
  rows.push_back(std::move(code));
  return rows;
}

}  // namespace kmpviz
