#pragma once

#include <optional>
#include <string_view>

namespace kmpviz {

// What a book calls things in one phase of one algorithm. Sentences and listings spell no such
// name themselves: they write its role between backquotes, as in `table`[`j`].
struct Notation {
  std::string_view text;
  std::string_view pattern;
  std::string_view row;  // what i walks along: the text, or while the table is built the pattern
  std::string_view table;
  std::string_view i;
  std::string_view j;
  // The catalogue's BOOK.KEY takes the place of KEY, where there is one.
  std::string_view book;
  bool of_words = false;  // each symbol is a word or a number

  // Whether the book keeps the shift in a variable, so that the text's index is a sum.
  bool has_shift() const { return i.find('+') != std::string_view::npos; }
  // Empty for a word that is no role.
  std::optional<std::string_view> name_of(std::string_view role) const {
    if (role == "s") return text;
    if (role == "p") return pattern;
    if (role == "row") return row;
    if (role == "table") return table;
    if (role == "i") return i;
    if (role == "j") return j;
    return std::nullopt;
  }
};

}  // namespace kmpviz
