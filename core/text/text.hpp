#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/memory/large_buffer.hpp"
#include "core/names.hpp"
#include "core/progress.hpp"

namespace kmpviz {

// A code point, or above U+10FFFF the number of a longer cluster within one Text.
using Symbol = char32_t;
using Symbols = std::span<const Symbol>;

enum class Field : std::uint8_t { Text, Pattern };
inline constexpr Names<Field> kFieldNames{{Field::Text, "text"}, {Field::Pattern, "pattern"}};

// An immutable row of symbols: extended grapheme clusters after NFC. Copies share their storage.
class Text {
 public:
  Text();

  // Turns CRLF and CR into LF and drops a leading byte-order mark.
  // Throws InputError for bytes that are not UTF-8 and for more symbols than `field` may hold.
  explicit Text(std::string_view utf8, Field field = Field::Text,
                Progress& progress = Progress::unwatched());

  int size() const { return static_cast<int>(data_->symbols.size()); }
  bool empty() const { return data_->symbols.empty(); }
  Symbols symbols() const { return data_->symbols; }

  std::string at(int index) const { return slice(index, index + 1); }
  std::string slice(int begin, int end) const;
  std::string utf8() const { return slice(0, size()); }

  // This text's symbols, numbered so that == against `other`'s symbols is right.
  std::vector<Symbol> comparable_with(const Text& other) const;

  bool operator==(const Text& other) const;

 private:
  struct Data {
    LargeVector<Symbol> symbols;
    std::vector<std::string> clusters;
  };

  std::shared_ptr<const Data> data_;
};

// Files and pastes end in line ends that nobody meant to search.
std::string_view without_final_line_ends(std::string_view utf8);

}  // namespace kmpviz
