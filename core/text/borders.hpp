#pragma once

#include <iterator>
#include <vector>

namespace kmpviz {

// The length of the longest border of each prefix, for code that needs the values and no steps.
std::vector<int> border_lengths(const auto& symbols) {
  std::vector<int> lengths(std::size(symbols));
  for (int i = 1, length = 0; i < std::ssize(symbols); i++) {
    while (length > 0 && symbols[i] != symbols[length]) length = lengths[length - 1];
    if (symbols[i] == symbols[length]) length++;
    lengths[i] = length;
  }
  return lengths;
}

}  // namespace kmpviz
