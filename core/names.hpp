#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace kmpviz {

// The stable names of an enum's values, as the command line and saved files spell them.
template <class Enum, std::size_t Count>
struct Names {
  std::array<const char*, Count> names;

  static constexpr std::size_t size() { return Count; }

  static constexpr std::array<Enum, Count> values() {
    std::array<Enum, Count> all{};
    for (std::size_t k = 0; k < Count; k++) all[k] = static_cast<Enum>(k);
    return all;
  }

  std::string operator[](Enum value) const { return names.at(static_cast<std::size_t>(value)); }

  constexpr std::optional<Enum> find(std::string_view name) const {
    for (std::size_t k = 0; k < Count; k++) {
      if (name == names[k]) return static_cast<Enum>(k);
    }
    return std::nullopt;
  }

  std::string joined(std::string_view separator) const {
    std::string list;
    for (const char* name : names) list.append(list.empty() ? "" : separator).append(name);
    return list;
  }
};

}  // namespace kmpviz
