#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>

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
  std::deque<std::string>& clusters_;  // a deque, so that the keys below stay where they are
  std::unordered_map<std::string_view, char32_t> numbers_;
  std::unordered_map<std::string_view, char32_t> spellings_;
};

}  // namespace kmpviz
