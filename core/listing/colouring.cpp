#include "core/listing/colouring.hpp"

#include <algorithm>

#include "core/listing/code_writer.hpp"
#include "core/text/lines.hpp"

namespace kmpviz {
namespace {

bool is_decimal_digit(char byte) { return byte >= '0' && byte <= '9'; }

// Every byte beyond ASCII counts, so that no span ends inside a symbol such as π.
bool is_in_word(char byte) {
  return is_decimal_digit(byte) || byte == '_' || (byte >= 'a' && byte <= 'z') ||
         (byte >= 'A' && byte <= 'Z') || static_cast<unsigned char>(byte) >= 0x80;
}

bool is_among(std::string_view word, std::string_view rows) {
  while (!rows.empty()) {
    for (std::string_view row = take_until(rows, "\n"); !row.empty();) {
      if (take_until(row, " ") == word) return true;
    }
  }
  return false;
}

std::string_view leading_string(std::string_view code) {
  std::size_t last = 1;
  while (last < code.size() && code[last] != code.front()) last += code[last] == '\\' ? 2 : 1;
  return code.substr(0, last + 1);
}

InkedSpan leading_token(std::string_view code, std::string_view keywords,
                        std::string_view comment) {
  if (code.starts_with(comment)) return {code, Ink::Muted};
  if (code.front() == '"' || code.front() == '\'') return {leading_string(code), Ink::Literal};
  const std::string_view word =
      code.substr(0, std::ranges::find_if_not(code, is_in_word) - code.begin());
  if (word.empty()) return {code.substr(0, 1)};
  if (is_decimal_digit(word.front())) return {word, Ink::Literal};
  return {word, is_among(word, keywords) ? Ink::Keyword : Ink::Text};
}

}  // namespace

std::vector<InkedSpan> colour_code(std::string_view line, CodeLanguage language) {
  const std::string_view keywords = language_section(language, "keywords");
  const std::string_view comment = language_section(language, "comment");
  std::vector<InkedSpan> spans;
  for (std::size_t start = 0, end = 0; end < line.size();) {
    const InkedSpan token = leading_token(line.substr(end), keywords, comment);
    if (spans.empty() || spans.back().ink != token.ink) {
      spans.push_back(token);
      start = end;
    }
    end += token.text.size();
    spans.back().text = line.substr(start, end - start);
  }
  return spans;
}

}  // namespace kmpviz
