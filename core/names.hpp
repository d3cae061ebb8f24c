#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace kmpviz {

inline std::string joined(const std::vector<std::string>& pieces, std::string_view separator) {
  std::string list;
  for (const std::string& piece : pieces)
    list.append(&piece == pieces.data() ? "" : separator).append(piece);
  return list;
}

// GCC and Clang spell a value that no enumerator has as a cast, "(Mode)4".
template <auto Value>
constexpr bool is_enumerator() {
  const std::string_view spelling = __PRETTY_FUNCTION__;
  return spelling.find("= (") == std::string_view::npos;
}

template <class Enum, std::size_t Counted = 0>
constexpr std::size_t enumerator_count() {
  if constexpr (is_enumerator<static_cast<Enum>(Counted)>()) {
    return enumerator_count<Enum, Counted + 1>();
  } else {
    return Counted;
  }
}

// The stable names of an enum's values, as the command line and saved files spell them, in the
// order in which they are offered. A value that is missing or named twice does not compile.
// Give a smaller `Count` to name only some.
template <class Enum, std::size_t Count = enumerator_count<Enum>()>
class Names {
 public:
  struct Entry {
    Enum value;
    const char* name;
  };

  consteval Names(std::initializer_list<Entry> entries) {
    if (entries.size() != Count) throw std::logic_error("each value needs one name");
    std::size_t filled = 0;
    for (const auto& [value, name] : entries) {
      for (std::size_t k = 0; k < filled; k++) {
        if (values_[k] == value || names_[k] == name) throw std::logic_error("named twice");
      }
      values_[filled] = value;
      names_[filled++] = name;
    }
  }

  static constexpr std::size_t size() { return Count; }
  constexpr std::array<Enum, Count> values() const { return values_; }

  // Where `value` stands in values().
  constexpr int index_of(Enum value) const {
    return static_cast<int>(std::find(values_.begin(), values_.end(), value) - values_.begin());
  }

  std::string operator[](Enum value) const { return std::string(names_.at(index_of(value))); }

  constexpr std::optional<Enum> find(std::string_view name) const {
    for (std::size_t k = 0; k < Count; k++) {
      if (name == names_[k]) return values_[k];
    }
    return std::nullopt;
  }

  std::vector<std::string> spellings() const { return {names_.begin(), names_.end()}; }
  std::string joined(std::string_view separator) const {
    return kmpviz::joined(spellings(), separator);
  }

 private:
  std::array<Enum, Count> values_{};
  std::array<std::string_view, Count> names_{};
};

}  // namespace kmpviz
