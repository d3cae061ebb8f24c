#include <array>
#include <cctype>
#include <charconv>
#include <map>
#include <utility>

#include "core/text/converter.hpp"
#include "core/text/utf8.hpp"
#include "core/text/wide_windows.hpp"

namespace kmpviz {
namespace {

// In capitals, with no punctuation: Shift_JIS and SHIFT-JIS are one name.
std::string squeezed(const std::string& encoding) {
  std::string name;
  for (const unsigned char letter : encoding) {
    if (letter != '-' && letter != '_') name += static_cast<char>(std::toupper(letter));
  }
  return name;
}

// Windows knows encodings by number alone. The names are those of iconv and uchardet.
std::optional<UINT> code_page_of(const std::string& name) {
  static const std::map<std::string, UINT> named{{"UTF8", CP_UTF8},
                                                 {"GBK", 936},
                                                 {"GB2312", 936},
                                                 {"EUCCN", 936},
                                                 {"GB18030", 54936},
                                                 {"BIG5", 950},
                                                 {"SHIFTJIS", 932},
                                                 {"SJIS", 932},
                                                 {"EUCJP", 20932},
                                                 {"EUCKR", 949},
                                                 {"UHC", 949},
                                                 {"KOI8R", 20866},
                                                 {"KOI8U", 21866},
                                                 {"TIS620", 874},
                                                 {"MACCYRILLIC", 10007},
                                                 {"ASCII", 20127},
                                                 {"USASCII", 20127},
                                                 {"LATIN1", 28591},
                                                 {"MACCENTRALEUROPE", 10029}};
  if (const auto found = named.find(name); found != named.end()) return found->second;
  constexpr std::array<std::pair<std::string_view, UINT>, 4> kNumbered{
      {{"WINDOWS", 0}, {"CP", 0}, {"IBM", 0}, {"ISO8859", 28590}}};
  for (const auto& [family, first] : kNumbered) {
    if (!name.starts_with(family)) continue;
    UINT number = 0;
    const char* end = name.data() + name.size();
    if (std::from_chars(name.data() + family.size(), end, number).ptr == end && number > 0)
      return first + number;
  }
  return std::nullopt;
}

// The number of UTF-16 units, or 0 if any byte does not decode.
int decode_into(std::wstring& wide, std::string_view bytes, UINT page) {
  return MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(),
                             static_cast<int>(bytes.size()), wide.data(),
                             static_cast<int>(wide.size()));
}

// Windows does not say where it failed, so this goes through a character at a time.
std::size_t first_bad_offset(std::string_view bytes, UINT page) {
  constexpr std::size_t kLongestCharacter = 4;
  std::wstring wide(kLongestCharacter, 0);
  std::size_t offset = 0;
  for (std::size_t length = 1; length <= kLongestCharacter && offset + length <= bytes.size();) {
    if (decode_into(wide, bytes.substr(offset, length), page) == 0) {
      length++;
    } else {
      offset += std::exchange(length, 1);
    }
  }
  return offset;
}

Conversion from_code_page(std::string_view bytes, UINT page) {
  std::wstring wide(bytes.size(), 0);
  wide.resize(decode_into(wide, bytes, page));
  if (wide.empty() && !bytes.empty()) return {"", first_bad_offset(bytes, page)};
  return {from_wide(wide), std::nullopt};
}

// UTF-16 and UTF-32 have no code page that a native program can use.
Conversion from_units(std::string_view bytes, std::size_t width, bool big_endian) {
  const auto unit_at = [&](std::size_t offset) {
    if (offset + width > bytes.size()) return kInvalidByte;
    char32_t unit = 0;
    for (std::size_t k = 0; k < width; k++)
      unit =
          unit << 8 | static_cast<unsigned char>(bytes[offset + (big_endian ? k : width - 1 - k)]);
    return unit;
  };
  Conversion result;
  for (std::size_t offset = 0; offset < bytes.size(); offset += width) {
    char32_t point = unit_at(offset);
    if (width == 2 && IS_SURROGATE_PAIR(point, unit_at(offset + width))) {
      offset += width;
      point = 0x10000 + ((point - HIGH_SURROGATE_START) << 10) +
              (unit_at(offset) - LOW_SURROGATE_START);
    }
    if (point > 0x10FFFF || IS_HIGH_SURROGATE(point) || IS_LOW_SURROGATE(point))
      return {"", offset};
    append_utf8(result.utf8, point);
  }
  return result;
}

}  // namespace

std::optional<Conversion> convert_to_utf8(std::string_view bytes, const std::string& encoding) {
  const std::string name = squeezed(encoding);
  if (name == "UTF16LE" || name == "UTF16BE") return from_units(bytes, 2, name.ends_with("BE"));
  if (name == "UTF32LE" || name == "UTF32BE") return from_units(bytes, 4, name.ends_with("BE"));
  const auto page = code_page_of(name);
  if (!page || IsValidCodePage(*page) == FALSE) return std::nullopt;
  return from_code_page(bytes, *page);
}

}  // namespace kmpviz
