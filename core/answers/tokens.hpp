#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace kmpviz::parsing {

struct Token {
  enum class Kind : std::uint8_t {
    Number,  // perhaps with thousands separators, or several run together
    Word,
    Aside,    // says nothing about the entries: "(from 0)", or the "array" of "array([0, 1])"
    Mark,     // : or =
    NoValue,  // stands where an entry should: null, NaN, ?
    Empty,    // a cell with nothing in it; its text is the separator
  };
  // What parts it from the token before. A wall is |, &, a tab or several spaces.
  enum class After : std::uint8_t { Space, Comma, Wall };

  std::string_view text;
  Kind kind = Kind::Word;
  After after = After::Space;
  std::optional<int> subscript;  // the 2 of "next[2]"

  bool is_number() const { return kind == Kind::Number; }
  bool is_prose() const { return kind == Kind::Word || kind == Kind::Aside; }
  bool opens_cell() const { return after != After::Space; }
};

using Tokens = std::vector<Token>;

// The lines of plain_text() that hold anything. Throws InputError if there is too much.
std::vector<Tokens> split_lines(std::string_view plain);

// Empty unless the token is one whole number: "12", "+12", "12.0", "1,200".
std::optional<int> value_of(const Token& token);
// The same, but it throws an InputError that names the token.
int read_number(const Token& token);
[[noreturn]] void refuse(const Token& token);

// The numbers of a token that has `separator` between them.
Tokens split_at(const Token& token, char separator);

}  // namespace kmpviz::parsing
