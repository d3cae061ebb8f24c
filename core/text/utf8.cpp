#include "core/text/utf8.hpp"

#include <utf8proc.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

namespace kmpviz {
namespace {

const utf8proc_uint8_t* as_unsigned(const char* bytes) {
  return reinterpret_cast<const utf8proc_uint8_t*>(bytes);
}

bool is_printable_ascii(char byte) { return byte >= ' ' && byte <= '~'; }

std::string mapped(std::string_view utf8, int options) {
  utf8proc_uint8_t* result = nullptr;
  const auto length = utf8proc_map(as_unsigned(utf8.data()), std::ssize(utf8), &result,
                                   static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
  if (length == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  if (length < 0) return std::string(utf8);
  return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(length)};
}

}  // namespace

char32_t read_code_point(std::string_view utf8, std::size_t& offset) {
  if (is_ascii(utf8[offset])) return static_cast<unsigned char>(utf8[offset++]);
  utf8proc_int32_t code_point = 0;
  const auto length =
      utf8proc_iterate(as_unsigned(&utf8[offset]), std::ssize(utf8.substr(offset)), &code_point);
  offset += length > 0 ? length : 1;
  return length > 0 ? static_cast<char32_t>(code_point) : kInvalidByte;
}

void append_utf8(std::string& utf8, char32_t code_point) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code_point), bytes.data());
  utf8.append(reinterpret_cast<const char*>(bytes.data()), length);
}

std::string to_utf8(char32_t code_point) {
  std::string utf8;
  append_utf8(utf8, code_point);
  return utf8;
}

std::u32string to_code_points(std::string_view utf8) {
  std::u32string code_points;
  for (std::size_t offset = 0; offset < utf8.size();) code_points += read_code_point(utf8, offset);
  return code_points;
}

std::size_t leading_ascii(std::string_view bytes) {
  constexpr std::uint64_t kHighBits = 0x8080'8080'8080'8080;
  std::size_t count = 0;
  for (std::uint64_t eight = 0; count + sizeof(eight) <= bytes.size(); count += sizeof(eight)) {
    std::memcpy(&eight, &bytes[count], sizeof(eight));
    if ((eight & kHighBits) != 0) break;
  }
  while (count < bytes.size() && is_ascii(bytes[count])) count++;
  return count;
}

std::optional<std::size_t> first_invalid_byte(std::string_view bytes) {
  for (std::size_t offset = 0; offset < bytes.size();) {
    if (is_ascii(bytes[offset])) {
      offset += leading_ascii(bytes.substr(offset));
    } else if (read_code_point(bytes, offset) == kInvalidByte) {
      return offset - 1;
    }
  }
  return std::nullopt;
}

std::string_view cluster_at(std::string_view utf8, std::size_t offset) {
  if (offset + 1 < utf8.size() && is_printable_ascii(utf8[offset]) &&
      is_printable_ascii(utf8[offset + 1])) {
    return utf8.substr(offset, 1);
  }
  std::size_t end = offset;
  char32_t last = read_code_point(utf8, end);
  utf8proc_int32_t state = 0;
  while (end < utf8.size() && last != kInvalidByte) {
    std::size_t after = end;
    const char32_t next = read_code_point(utf8, after);
    if (next == kInvalidByte ||
        utf8proc_grapheme_break_stateful(static_cast<utf8proc_int32_t>(last),
                                         static_cast<utf8proc_int32_t>(next), &state)) {
      break;
    }
    last = next;
    end = after;
  }
  return utf8.substr(offset, end - offset);
}

std::vector<std::string_view> split_clusters(std::string_view utf8) {
  std::vector<std::string_view> clusters;
  for (std::size_t offset = 0; offset < utf8.size(); offset += clusters.back().size()) {
    clusters.push_back(cluster_at(utf8, offset));
  }
  return clusters;
}

std::string to_nfc(std::string_view utf8) {
  return mapped(utf8, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
}

std::string to_plain_form(std::string_view utf8) {
  return mapped(utf8, UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE | UTF8PROC_LUMP);
}

}  // namespace kmpviz
