#pragma once

#include <string>
#include <string_view>

namespace kmpviz::parsing {

// A paste without its dress: full-width forms as ASCII, and no LaTeX commands, rules, list marks or
// comments. Each row of a table is a line. Throws InputError unless it is UTF-8.
std::string plain_text(std::string_view utf8);

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_ascii_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}
// Every byte of a symbol beyond ASCII counts as one.
constexpr bool is_letter(char byte) {
  return is_ascii_letter(byte) || static_cast<unsigned char>(byte) >= 0x80;
}

// Only the letters and digits, in lower case, so that spacing and punctuation make no difference.
std::string bare(std::string_view text);

// Whether `word` is in a list that has a space between its words.
bool is_among(std::string_view word, std::string_view list);

}  // namespace kmpviz::parsing
