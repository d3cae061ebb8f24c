#pragma once

#include <charconv>
#include <climits>
#include <optional>
#include <string_view>

namespace kmpviz {

// Empty unless all of `digits` is one whole number within [least, most].
inline std::optional<int> whole_number(std::string_view digits, int least = INT_MIN,
                                       int most = INT_MAX) {
  int value = 0;
  const char* last = digits.data() + digits.size();
  const auto [end, error] = std::from_chars(digits.data(), last, value);
  if (error != std::errc() || end != last || value < least || value > most) return std::nullopt;
  return value;
}

}  // namespace kmpviz
