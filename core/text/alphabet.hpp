#pragma once

#include <array>
#include <unordered_map>
#include <vector>

#include "core/text/text.hpp"

namespace kmpviz {

// The different symbols of a string, numbered in the order in which they first come. Any other
// symbol has the number size().
class Alphabet {
 public:
  Alphabet() = default;
  explicit Alphabet(Symbols symbols) {
    for (int k = 0; k < std::ssize(symbols); k++) {
      if (numbers_.try_emplace(symbols[k], size()).second) first_at_.push_back(k);
    }
    for (Symbol symbol = 0; symbol < ascii_.size(); symbol++) ascii_.at(symbol) = look_up(symbol);
  }

  int size() const { return static_cast<int>(first_at_.size()); }
  int operator[](Symbol symbol) const {
    return symbol < ascii_.size() ? ascii_[symbol] : look_up(symbol);
  }
  int first_at(int number) const { return first_at_.at(number); }

 private:
  int look_up(Symbol symbol) const {
    const auto found = numbers_.find(symbol);
    return found == numbers_.end() ? size() : found->second;
  }

  std::array<int, 128> ascii_{};
  std::unordered_map<Symbol, int> numbers_;
  std::vector<int> first_at_;
};

}  // namespace kmpviz
