#pragma once

#include <cstdint>
#include <unordered_map>
#include <utility>

#include "core/model/run.hpp"
#include "core/text/symbol_numbering.hpp"

namespace kmpviz::rk {

using Wide = std::uint64_t;

// Within these limits a hash's products fit a double, so the listings are exact in JavaScript too.
inline constexpr int kLargestRadix = 0x110000;
inline constexpr int kLargestModulus = 2'147'483'647;

// The radix and the modulus, unless others are set.
inline constexpr std::pair kForDigits{10, 13};
inline constexpr std::pair kForText{256, 101};

// How the symbols of a problem become numbers, and a window of them a hash.
class Hashing {
 public:
  Hashing() = default;
  // `p` is the pattern in the text's numbering.
  Hashing(const Problem& problem, Symbols p);

  // A digit's face value, a code point, or the sum of those of a longer symbol.
  Wide value(Symbol symbol) const {
    return symbol < kFirstCluster ? symbol - zero : sums_.at(symbol);
  }
  Wide appended(Wide hash, Symbol entering) const {
    return (hash * radix + value(entering)) % modulus;
  }
  Wide rolled(Wide hash, Symbol leaving, Symbol entering) const {
    return appended(hash + modulus - value(leaving) * high % modulus, entering);
  }

  Wide radix = 0;
  Wide modulus = 1;
  Wide high = 1;    // the weight of a window's first symbol
  Symbol zero = 0;  // '0' if all symbols are digits

 private:
  std::unordered_map<Symbol, Wide> sums_;
};

}  // namespace kmpviz::rk
