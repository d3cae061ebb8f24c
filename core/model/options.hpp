#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/book.hpp"
#include "core/text/reading.hpp"

namespace kmpviz {

inline constexpr int kFewestLanes = 2;
inline constexpr int kMostLanes = 4;
// With these, a hash's products fit a double, so the listings are exact in JavaScript too.
inline constexpr int kLeastHashNumber = 2;
inline constexpr int kLargestRadix = 0x110000;
inline constexpr int kLargestModulus = 2'147'483'647;

struct Options {
  std::string algorithm = books().front().algorithm;
  int base = 0;  // only ever added when a number is shown
  bool all = false;
  int from = 0;  // counted from 0 in either base
  bool stop_early = false;
  std::string book = books().front().name;
  Reading reading;           // as it was asked for; each Text knows what that came to
  std::optional<int> radix;  // these two for an algorithm that hashes; none leaves one to it
  std::optional<int> modulus;
  std::vector<std::string> lanes;  // the algorithms that Compare runs; none for the book's

  // With the book's names, its form of KMP and its base.
  Options in_book(const Book& other) const {
    return {other.algorithm, other.base, all,   from,    stop_early,
            other.name,      reading,    radix, modulus, lanes};
  }

  bool operator==(const Options&) const = default;
};

}  // namespace kmpviz
