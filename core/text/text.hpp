#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/memory/large_buffer.hpp"
#include "core/names.hpp"
#include "core/progress.hpp"
#include "core/text/fasta.hpp"
#include "core/text/reading.hpp"

namespace kmpviz {

// A code point, or above U+10FFFF the number of a longer cluster or a word within one Text.
using Symbol = char32_t;
using Symbols = std::span<const Symbol>;

enum class Field : std::uint8_t { Text, Pattern };
inline constexpr Names<Field> kFieldNames{{Field::Text, "text"}, {Field::Pattern, "pattern"}};

// An immutable row of symbols: extended grapheme clusters after NFC, or words. Copies share their
// storage. Compare by symbols() or agrees(), and show by at(): they differ where case is ignored.
class Text {
 public:
  Text();

  // Turns CRLF and CR into LF and drops a leading byte-order mark.
  // Throws InputError for bytes that are not UTF-8 and for more symbols than `field` may hold.
  explicit Text(std::string_view utf8, Field field = Field::Text,
                Progress& progress = Progress::unwatched());
  // The same in any reading. FASTA that lacks the record asked for gives its first.
  Text(std::string_view utf8, Field field, Reading reading, Content content = Content::Other,
       Progress& progress = Progress::unwatched());

  int size() const { return static_cast<int>(data_->written.size()); }
  bool empty() const { return data_->written.empty(); }

  Symbols symbols() const { return data_->caseless.empty() ? data_->written : data_->caseless; }
  std::string spelling(Symbol symbol) const;
  bool agrees(int index, const Text& other, int other_index) const;
  // This text's symbols, numbered so that == against `other`'s symbols is right.
  std::vector<Symbol> comparable_with(const Text& other) const;

  // As the user wrote them. Words have a space between them.
  std::string at(int index) const { return slice(index, index + 1); }
  std::string slice(int begin, int end) const;
  std::string utf8() const { return slice(0, size()); }

  // Never Read::Auto.
  const Reading& reading() const { return data_->reading; }
  Content content() const { return data_->content; }
  bool is_words() const { return reading().read == Read::Words; }
  // How many letters wide the widest word is. It is 1 in the other readings.
  int widest() const { return data_->widest; }
  // It has no records in the other readings.
  const FastaFacts& fasta() const { return data_->fasta; }

  // What was read, headers and separators included: for editing, saving and reading otherwise.
  std::string source() const { return reading().read == Read::Plain ? utf8() : data_->source; }
  // At least as many as source() has clusters.
  std::size_t source_size() const { return std::max(data_->written.size(), data_->source.size()); }

  bool operator==(const Text& other) const;

 private:
  struct Data {
    LargeVector<Symbol> written;
    LargeVector<Symbol> caseless;  // empty where it would be the same
    std::deque<std::string> clusters;
    Reading reading{.read = Read::Plain};
    Content content = Content::Other;
    std::string source;  // empty in the plain reading, which loses nothing
    FastaFacts fasta;
    int widest = 1;
  };

  std::shared_ptr<const Data> data_;
};

// What `wanted` comes to for such content: FASTA ignores case, and nothing else has records.
Reading reading_for(Reading wanted, Content content);

// Files and pastes end in line ends that nobody meant to search.
std::string_view without_final_line_ends(std::string_view utf8);

}  // namespace kmpviz
