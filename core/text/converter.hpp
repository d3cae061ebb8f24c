// The system's converter between encodings: iconv, or the Windows code pages.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace kmpviz {

struct Conversion {
  std::string utf8;
  std::optional<std::size_t> bad_offset;  // of the first byte that did not decode
};

// Empty if the system does not know the encoding. Never replaces or skips a byte.
std::optional<Conversion> convert_to_utf8(std::string_view bytes, const std::string& encoding);

}  // namespace kmpviz
