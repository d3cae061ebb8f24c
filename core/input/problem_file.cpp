#include "core/input/problem_file.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "core/input/judges_layout.hpp"
#include "core/text/fasta.hpp"
#include "core/text/lines.hpp"
#include "core/text/readers.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

using namespace std::string_view_literals;

struct QuotePair {
  std::string_view open;
  std::string_view close;
};
constexpr std::array kQuotePairs{QuotePair{"\"", "\""}, QuotePair{"'", "'"},  QuotePair{"“", "”"},
                                 QuotePair{"‘", "’"},   QuotePair{"”", "”"},  QuotePair{"`", "`"},
                                 QuotePair{"«", "»"},   QuotePair{"「", "」"}};

// In capitals. T is the text of some books and the pattern of others.
constexpr std::array kTextNames{"HAYSTACK"sv, "TEXT"sv,   "TXT"sv,   "S"sv,
                                "主串"sv,     "文本串"sv, "目标串"sv};
constexpr std::array kPatternNames{"NEEDLE"sv, "PATTERN"sv, "PAT"sv, "P"sv,
                                   "W"sv,      "模式串"sv,  "子串"sv};
constexpr std::array kNamesOfEither{"T"sv, "S1"sv, "S2"sv, "STR"sv};

bool is_among(std::span<const std::string_view> names, std::string_view name) {
  // Chinese books put the letter after the word, as in 主串S.
  return std::ranges::any_of(names, [&](std::string_view known) {
    return name == known ||
           (!is_ascii(known.front()) && name.starts_with(known) && name.size() == known.size() + 1);
  });
}

bool is_known_name(std::string_view name) {
  return is_among(kTextNames, name) || is_among(kPatternNames, name) ||
         is_among(kNamesOfEither, name);
}

struct NamedValue {
  std::string name;
  std::string value;
};

// Takes the pieces of `name = value` off the front of a text.
class Assignments {
 public:
  explicit Assignments(std::string_view utf8) : rest_(utf8) {
    skip_gaps();
    for (const std::string_view label : {"Input:", "input:", "Input", "输入：", "输入:"}) {
      if (take(label)) break;
    }
  }

  // Of a name that a sign follows, in capitals; else empty.
  std::string take_name() {
    skip_gaps();
    std::size_t end = 0;
    for (std::size_t after = 0; end < rest_.size(); end = after) {
      if (!is_in_name(read_code_point(rest_, after))) break;
    }
    constexpr std::size_t kLongestName = 32;
    if (end > kLongestName) return "";
    std::string name = without_case(rest_.substr(0, end));
    rest_.remove_prefix(end);
    skip_gaps();
    return take("=") || take(":") || take("：") || take("＝") ? name : "";
  }

  std::optional<NamedValue> take_pair() {
    const std::string name = take_name();
    if (name.empty()) return std::nullopt;
    skip_gaps();
    auto value = take_value(name);
    if (!value) return std::nullopt;
    return NamedValue{name, std::move(*value)};
  }

  // Nothing is left, or only the answer that a judge prints under its example.
  bool is_finished() {
    skip_gaps();
    return rest_.empty() || take("Output") || take("output") || take("输出");
  }

 private:
  static bool is_in_name(char32_t point) {
    return (point >= 'a' && point <= 'z') || (point >= 'A' && point <= 'Z') || point == '_' ||
           (point >= '0' && point <= '9') || (point >= U'一' && point <= U'龥');
  }

  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  void skip_gaps() {
    for (std::size_t after = 0; !rest_.empty(); after = 0) {
      const char32_t point = read_code_point(rest_, after);
      if (!parts_words(point) && point != ';') return;
      rest_.remove_prefix(after);
    }
  }

  std::optional<std::string> take_value(std::string_view name) {
    for (const auto& [open, close] : kQuotePairs) {
      if (take(open)) return take_quoted(close);
    }
    // With no quotes, only a known name tells this from a line of prose.

    if (!rest_.starts_with('[') && !is_known_name(name)) return std::nullopt;
    std::size_t end = rest_.starts_with('[') ? rest_.find(']') : std::string_view::npos;
    end = end == std::string_view::npos ? end_of_bare_value() : end + 1;
    const std::string_view value = trimmed(rest_.substr(0, end));
    rest_.remove_prefix(end);
    return std::string(value);
  }

  // The line's end, or a comma before the next name.
  std::size_t end_of_bare_value() const {
    const std::string_view line = Lines(rest_).next();
    const auto name_after = [&](std::size_t comma) {
      return comma == std::string_view::npos ? "" : Assignments(line.substr(comma)).take_name();
    };
    if (const std::size_t comma = line.rfind(','); !name_after(comma).empty()) return comma;
    // Chinese prose is full of commas and colons, so there the name must be a known one.
    const std::size_t comma = line.rfind("，");
    return is_known_name(name_after(comma)) ? comma : line.size();
  }

  std::optional<std::string> take_quoted(std::string_view close) {
    constexpr std::string_view kEscapes = "\\\"'nt";
    constexpr std::string_view kEscaped = "\\\"'\n\t";
    std::string value;
    while (!take(close)) {
      if (rest_.empty()) return std::nullopt;
      const bool may_escape = rest_.size() > 1 && rest_.front() == '\\';
      const std::size_t escape = may_escape ? kEscapes.find(rest_[1]) : std::string_view::npos;
      value += escape == std::string_view::npos ? rest_.front() : kEscaped[escape];
      rest_.remove_prefix(escape == std::string_view::npos ? 1 : 2);
    }
    return value;
  }

  std::string_view rest_;
};

// Exercises on a table or a period give one string, which is then the pattern.
std::optional<std::string> read_lone_string(std::string_view utf8) {
  Assignments assignments(utf8);
  auto pair = assignments.take_pair();
  if (!pair || !assignments.is_finished() ||
      (pair->name != "S" && is_among(kTextNames, pair->name)))
    return std::nullopt;
  return std::move(pair->value);
}

std::array<std::string_view, 2> two_lines(std::string_view utf8) {
  std::array<std::string_view, 2> filled;
  int count = 0;
  Lines lines(utf8);
  int last = 0;
  while (!lines.at_end()) {
    const std::string_view line = lines.next();
    if (trimmed(line).empty()) continue;
    if (count < std::ssize(filled)) filled.at(count) = line;
    count++;
    last = lines.number();
  }
  // A judge may test an empty text or an empty pattern.
  if (count == 1 && lines.number() == 2) {
    if (last == 2) std::swap(filled[0], filled[1]);
  } else if (count != 2) {
    throw InputError("problem.lines", {{"count", grouped(count)}});
  }
  return filled;
}

}  // namespace

std::optional<std::string_view> inside_quotes(std::string_view utf8) {
  utf8 = trimmed(utf8);
  for (const auto& [open, close] : kQuotePairs) {
    if (!utf8.starts_with(open)) continue;
    const std::string_view rest = utf8.substr(open.size());
    const std::size_t end = rest.find(close);
    if (end != std::string_view::npos && end + close.size() == rest.size())
      return rest.substr(0, end);
  }
  return std::nullopt;
}

std::optional<WrittenProblem> read_named_fields(std::string_view utf8) {
  Assignments assignments(utf8);
  auto first = assignments.take_pair();
  if (!first) return std::nullopt;
  auto second = assignments.take_pair();
  if (!second || !assignments.is_finished()) return std::nullopt;
  if (is_among(kPatternNames, first->name) || is_among(kTextNames, second->name))
    first->value.swap(second->value);
  return WrittenProblem{std::move(first->value), std::move(second->value)};
}

bool starts_with_name(std::string_view utf8) { return !Assignments(utf8).take_name().empty(); }

WrittenProblem read_problem_file(std::string_view utf8) {
  if (auto named = read_named_fields(utf8)) return std::move(*named);
  if (auto pattern = read_lone_string(utf8))
    return {"", std::move(*pattern), {{"problem.only_pattern"}}};
  if (auto first = read_judges_layout(utf8)) return std::move(*first);
  const std::string name = Assignments(utf8).take_name();
  if (name.size() > 1 && (is_among(kTextNames, name) || is_among(kPatternNames, name)))
    throw InputError("problem.malformed");
  if (looks_like_fasta(utf8)) throw InputError("problem.fasta");

  auto [text, pattern] = two_lines(utf8);
  std::vector<Message> notes;
  const auto is_one_piece = [](std::string_view line) {
    return trimmed(line).find_first_of(" \t") == std::string_view::npos;
  };
  const auto quoted_text = inside_quotes(text);
  const auto quoted_pattern = inside_quotes(pattern);
  if (quoted_text && quoted_pattern) {
    text = *quoted_text;
    pattern = *quoted_pattern;
    notes.push_back({"problem.unquoted"});
  } else if (is_one_piece(text) && is_one_piece(pattern) &&
             (trimmed(text) != text || trimmed(pattern) != pattern)) {
    text = trimmed(text);
    pattern = trimmed(pattern);
    notes.push_back({"problem.trimmed"});
  }
  if (!text.empty() && pattern.size() > text.size()) notes.push_back({"problem.order"});
  return {std::string(text), std::string(pattern), std::move(notes)};
}

}  // namespace kmpviz
