#include "core/answers/plain_text.hpp"

#include <algorithm>

#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz::parsing {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::string folded_symbol(char32_t point) {
  const auto is_in = [&](std::u32string_view set) { return set.find(point) != kNowhere; };
  if (is_in(U"│┃║")) return "|";
  if (is_in(U"→⇒")) return "->";
  if (is_in(U"\u0085\u2028\u2029")) return "\n";
  if (point == U'、') return ",";
  if (point == U'【') return "[";
  if (point == U'】') return "]";
  const bool is_rule = point >= U'─' && point <= U'╿';
  const bool is_circled_number = point >= U'①' && point <= U'⑳';
  if (is_rule || is_circled_number || is_in(U"。「」“”•")) return " ";
  return to_plain_form(to_utf8(point));
}

// One code point at a time, since normalising a whole string can take quadratic time.
std::string folded(std::string_view utf8) {
  std::string plain;
  for (std::size_t offset = 0; offset < utf8.size();) {
    if (is_ascii(utf8[offset])) {
      const char byte = utf8[offset++];
      plain += byte == '\r' ? '\n' : byte;
    } else {
      plain += folded_symbol(read_code_point(utf8, offset));
    }
  }
  return plain;
}

// Skips up to `count` arguments in braces or brackets. None goes past the end of its line.
void skip_arguments(std::string_view& rest, int count) {
  for (; count > 0 && (rest.starts_with('{') || rest.starts_with('[')); count--) {
    int depth = 0;
    do {
      depth += static_cast<int>(rest[0] == '{' || rest[0] == '[') -
               static_cast<int>(rest[0] == '}' || rest[0] == ']');
      rest.remove_prefix(1);
    } while (depth > 0 && !rest.empty() && rest[0] != '\n');
  }
}

// What the command at the start of `rest`, after its backslash, leaves behind.
std::string take_latex_command(std::string_view& rest) {
  const std::string_view name =
      rest.substr(0, std::ranges::find_if_not(rest, is_ascii_letter) - rest.begin());
  if (name.empty()) {
    const bool ends_row = rest.starts_with('\\');
    if (rest.find_first_of("\\,;:!") == 0) rest.remove_prefix(1);
    return ends_row ? "\n" : " ";
  }
  rest.remove_prefix(name.size());
  if (name == "pi") return "π";
  if (name == "begin") {
    constexpr int kNamePlaceAndColumns = 3;
    skip_arguments(rest, kNamePlaceAndColumns);
  } else if (name == "multicolumn") {
    skip_arguments(rest, 2);
  } else if (is_among(name, "end cline cmidrule label caption hspace cellcolor color textcolor")) {
    skip_arguments(rest, 1);
  } else if (!rest.starts_with('{') &&
             !is_among(name,
                       "hline toprule midrule bottomrule quad qquad left right centering bf tt")) {
    return std::string(name);  // such as \dots, which stands for entries
  }
  return "";
}

std::string without_latex(std::string_view rest) {
  constexpr std::string_view kTightComma = "{,}";
  std::string plain;
  while (!rest.empty()) {
    const bool is_comma = rest.starts_with(kTightComma);
    const char byte = is_comma ? ',' : rest[0];
    rest.remove_prefix(is_comma ? kTightComma.size() : 1);
    if (byte == '\\') {
      plain += take_latex_command(rest);
    } else {
      plain += byte;
    }
  }
  return plain;
}

template <class Take>
void for_each_line(std::string_view text, Take take) {
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view line = text.substr(start, end - start);
    if (const std::size_t first = line.find_first_not_of(' '); first != kNowhere)
      take(line.substr(first));
    start = end + 1;
  }
}

// The pattern's row, under a row of indices, can hold any symbol, so it goes before any is read.
std::string without_pattern_row(std::string_view text) {
  std::string kept;
  bool follows_indices = false;
  for_each_line(text, [&](std::string_view line) {
    const std::string_view cells = line.substr(std::min(line.find_first_not_of("| "), line.size()));
    const std::string_view heading = cells.substr(0, cells.find_first_of(" ,\t"));
    if (follows_indices && is_among(heading, "pattern 模式串")) return;
    if (!bare(line).empty())
      follows_indices = is_among(heading, "index 下标") && std::ranges::any_of(line, is_digit);
    kept.append(line).append("\n");
  });
  return kept;
}

bool is_rule_line(std::string_view line) {
  return line.find_first_not_of("-=+|:_ \t") == kNowhere && line != "-" && line != "_";
}

// A JavaScript console prints a list's type and length before it: "Int32Array(6) [".
std::string_view without_array_type(std::string_view line) {
  const std::size_t open = line.find('(');
  const bool is_typed =
      open != kNowhere && line.substr(0, open).ends_with("Array") && line.find(") [") != kNowhere;
  return is_typed ? line.substr(open) : line;
}

// R starts a list with "[1] ". Alone that is a list itself, and on one of several lines an index.
std::string_view without_r_prefix(std::string_view text) {
  constexpr std::string_view kPrefix = "[1] ";
  if (!text.starts_with(kPrefix)) return text;
  const std::string_view rest = text.substr(kPrefix.size());
  const bool is_numbers = rest.find_first_not_of(" -0123456789\r\n") == kNowhere;
  return is_numbers && std::ranges::any_of(rest, is_digit) ? rest : text;
}

// "1. ", "1) " or "(1) " numbers an item, and a browser prints a list's length as "(6) ".
std::string_view without_item_number(std::string_view line) {
  const std::size_t first = line.starts_with('(') ? 1 : 0;
  const std::size_t end = line.find_first_not_of("0123456789", first);
  if (end == first || end == kNowhere || (line[end] != '.' && line[end] != ')')) return line;
  const std::string_view rest = line.substr(end + 1);
  if (std::ranges::none_of(rest, is_digit)) return line;
  if (line[end] == ')') return rest;
  // NumPy prints whole numbers as "0. 0. 1.".
  const std::size_t after = rest.find_first_not_of(" -0123456789");
  const std::size_t next = rest.find_first_not_of(' ');
  const bool is_decimal = is_digit(rest[0]) ||
                          (after != kNowhere && rest[after] == '.' && rest.find(' ', next) > after);
  return is_decimal ? line : rest;
}

std::string_view without_comment(std::string_view line) {
  const std::size_t digit = line.find_first_of("0123456789");
  if (digit == kNowhere) return line;
  return line.substr(0, std::min({line.find("//", digit), line.find(" # ", digit),
                                  line.find(" % ", digit), line.find(" <- ", digit)}));
}

// One arrow leads from a key to its value. Several only lead from one entry to the next.
std::string with_arrows_read(std::string_view line) {
  std::string plain(line);
  for (const std::string_view arrow : {"->", "=>"}) {
    const char* meaning = line.find(arrow) == line.rfind(arrow) ? ": " : "  ";
    for (std::size_t at = line.find(arrow); at != kNowhere; at = line.find(arrow, at + 1))
      std::copy_n(meaning, arrow.size(), &plain[at]);
  }
  return plain;
}

}  // namespace

std::string plain_text(std::string_view utf8) {
  if (const auto offset = first_invalid_byte(utf8))
    throw InputError("error.not_utf8", {{"offset", *offset}});
  const std::string text = without_latex(without_pattern_row(folded(without_r_prefix(utf8))));
  int bullets = 0;
  for_each_line(
      text, [&](std::string_view line) { bullets += static_cast<int>(line.starts_with("- ")); });
  std::string plain;
  for_each_line(text, [&](std::string_view line) {
    if (is_rule_line(line)) return;
    // A lone one may be a minus sign that a PDF has set apart.
    if (bullets > 1 && line.starts_with("- ")) line.remove_prefix(2);
    line = without_item_number(without_array_type(line));
    plain.append(with_arrows_read(without_comment(line))).append("\n");
  });
  return plain;
}

std::string bare(std::string_view text) {
  std::string kept;
  for (const char byte : text) {
    if (is_letter(byte) || is_digit(byte))
      kept += byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  }
  return kept;
}

bool is_among(std::string_view word, std::string_view list) {
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(' ', start), list.size());
    if (list.substr(start, end - start) == word) return true;
    start = end + 1;
  }
  return false;
}

}  // namespace kmpviz::parsing
