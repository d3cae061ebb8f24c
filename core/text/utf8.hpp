#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kmpviz {

inline constexpr char32_t kInvalidByte = 0xFFFFFFFF;
inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

constexpr bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

// Reads the code point at `offset` and moves past it. A bad byte gives kInvalidByte.
char32_t read_code_point(std::string_view utf8, std::size_t& offset);

void append_utf8(std::string& utf8, char32_t code_point);
std::string to_utf8(char32_t code_point);
std::u32string to_code_points(std::string_view utf8);

// How many bytes at the start are ASCII.
std::size_t leading_ascii(std::string_view bytes);
std::optional<std::size_t> first_invalid_byte(std::string_view bytes);

// The extended grapheme cluster that starts at `offset`. A bad byte is a cluster of its own.
std::string_view cluster_at(std::string_view utf8, std::size_t offset);
std::vector<std::string_view> split_clusters(std::string_view utf8);

std::string to_nfc(std::string_view utf8);

// Compatibility forms, kinds of space and dash, and ignorable marks, all folded away.
std::string to_plain_form(std::string_view utf8);

}  // namespace kmpviz
