#include "core/listing/rewriting.hpp"
#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include "core/text/lines.hpp"
#include "core/text/number.hpp"

namespace kmpviz {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

// By letter, from a to z.
using Holes = std::array<std::string_view, 'z' - 'a' + 1>;

std::size_t find_outside_brackets(std::string_view code, std::string_view wanted) {
  int depth = 0;
  for (std::size_t k = 0; k < code.size(); k++) {
    if (depth == 0 && code[k] == wanted.front() && code.substr(k).starts_with(wanted)) return k;
    if (code[k] == '(' || code[k] == '[') depth++;
    if ((code[k] == ')' || code[k] == ']') && --depth < 0) break;
  }
  return kNowhere;
}

// How much of the front of `code` the pattern covers, or kNowhere.
std::size_t fit_front(std::string_view pattern, std::string_view code, Holes& holes) {
  std::size_t covered = std::min(pattern.find('$'), pattern.size());
  if (!code.starts_with(pattern.substr(0, covered))) return kNowhere;
  take_until(pattern, "$");
  while (!pattern.empty()) {
    const std::string_view piece = take_until(pattern, "$");
    const std::string_view after = piece.substr(1);
    const std::string_view rest = code.substr(covered);
    const std::size_t size = after.empty() ? rest.size() : find_outside_brackets(rest, after);
    if (size == kNowhere) return kNowhere;
    holes.at(piece.front() - 'a') = rest.substr(0, size);
    covered += size + after.size();
  }
  return covered;
}

std::string sum_in_code(std::string_view code, int added) {
  const auto number = [](std::string_view digits) { return whole_number(digits, 0, INT_MAX - 1); };
  if (const auto alone = number(code)) return std::to_string(*alone + added);
  for (const int sign : {1, -1}) {
    const std::string_view operation = sign > 0 ? " + " : " - ";
    const std::size_t at = code.rfind(operation);
    if (at == kNowhere) continue;
    if (const auto last = number(code.substr(at + operation.size()))) {
      added += sign * *last;
      code = code.substr(0, at);
      break;
    }
  }
  if (added == 0) return std::string(code);
  return std::string(code) + (added > 0 ? " + " : " - ") + std::to_string(std::abs(added));
}

std::string with_holes_filled(std::string_view result, const Holes& holes) {
  std::string code(take_until(result, "$"));
  while (!result.empty()) {
    const std::string_view piece = take_until(result, "$");
    const std::string_view hole = holes.at(piece.front() - 'a');
    const std::string_view after = piece.substr(1);
    if (after.starts_with("+1") || after.starts_with("-1")) {
      code.append(sum_in_code(hole, after.front() == '+' ? 1 : -1)).append(after.substr(2));
    } else {
      code.append(hole).append(after);
    }
  }
  return code;
}

}  // namespace

std::optional<std::string> Rewriting::of_whole(std::string_view code) const {
  // Most rules fail here, which spares them the cost of the holes.
  if (pattern.front() != '$' && !code.starts_with(pattern.front())) return std::nullopt;
  Holes holes;
  if (fit_front(pattern, code, holes) != code.size()) return std::nullopt;
  return with_holes_filled(result, holes);
}

void Rewriting::apply_within(std::string& code) const {
  const std::string_view opening = pattern.substr(0, pattern.find('$'));
  for (std::size_t at = code.find(opening); at != kNowhere; at = code.find(opening, at)) {
    Holes holes;
    const std::size_t covered = fit_front(pattern, std::string_view(code).substr(at), holes);
    if (covered == kNowhere) {
      at++;
      continue;
    }
    const std::string rewritten = with_holes_filled(result, holes);
    code.replace(at, covered, rewritten);
    at += rewritten.size();
  }
}

}  // namespace kmpviz
