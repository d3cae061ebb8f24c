#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/answers/tokens.hpp"

namespace kmpviz::parsing {

// Cells, and the words that introduce them: "next: 0 1 0", "lps 0 1 0", "j = 2" or just "0 1 0".
struct Labelled {
  Tokens label;
  Tokens cells;  // no asides, and no empty cell at either end
  bool has_mark = false;
  std::optional<int> subscript;  // the 2 of "next[2] = 1" or of "2: 1"

  std::size_t numbers() const;
};

// What a line holds, in order. `entries` is the length of the table that is expected, if one is.
std::vector<Labelled> split_at_labels(Tokens line, std::size_t entries = 0);

// A label as labels are compared: "Next[j] array" gives "next".
std::string key_of(std::span<const Token> label);

// The labels that an answer may have, the most telling first.
class LabelNames {
 public:
  explicit LabelNames(const std::vector<std::string>& names);

  // Lower is better, and a whole label is better than a word of one. Empty if it has no such name.
  std::optional<std::size_t> rank(std::span<const Token> label) const;
  // Keeps the rows with the best label, or all if none has one.
  void keep_best(std::vector<Labelled>& rows) const;

 private:
  std::vector<std::string> keys_;
};

// The cells of the only row. Throws InputError if two differ, since to pick one would be to guess.
Tokens only_row(std::vector<Labelled> rows);

// Throws the InputError for a paste in which no number was found.
[[noreturn]] void refuse_for_no_number(const std::vector<Tokens>& lines);

}  // namespace kmpviz::parsing
