#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace kmpviz {

// Symbols from here on are no code points, but stand for longer clusters and for words.
inline constexpr char32_t kFirstCluster = 0x110000;

// Gives each distinct cluster or word its symbol. NFC never moves a cluster boundary, so they are
// normalised one at a time and the whole text is never copied.
class SymbolNumbering {
 public:
  explicit SymbolNumbering(std::deque<std::string>& clusters) : clusters_(clusters) {}

  // A bad byte, which is a cluster of its own, gives kInvalidByte. `cluster` must outlive this.
  char32_t operator()(std::string_view cluster);
  // The symbol of a spelling that is to stay as it is.
  char32_t of_normal(std::string_view normal);

 private:
  struct Slot {
    std::uint32_t hash = 0;
    char32_t symbol = 0;  // 0 while it is free
  };
  Slot& slot_for(std::uint32_t hash, std::string_view normal);
  void grow();

  std::deque<std::string>& clusters_;
  // A table with open addressing. A node for each entry is slow when millions of words all differ.
  std::vector<Slot> slots_;
  std::unordered_map<std::string_view, char32_t> spellings_;
};

}  // namespace kmpviz
