#include "core/text/readers.hpp"

#include <utf8proc.h>

#include "core/text/lines.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

char32_t in_case(char32_t code_point, utf8proc_int32_t (*change)(utf8proc_int32_t)) {
  // Turkish has these two as letters of their own, and not as cases of i.
  if (code_point == U'İ' || code_point == U'ı') return code_point;
  return static_cast<char32_t>(change(static_cast<utf8proc_int32_t>(code_point)));
}

std::string in_case(std::string_view utf8, utf8proc_int32_t (*change)(utf8proc_int32_t)) {
  std::string changed;
  for (std::size_t offset = 0; offset < utf8.size();)
    append_utf8(changed, in_case(read_code_point(utf8, offset), change));
  return changed;
}

}  // namespace

bool parts_words(char32_t code_point) {
  return is_space(code_point) || (code_point >= '\t' && code_point <= '\r') || code_point == ',' ||
         code_point == U'，' || code_point == U'、';
}

std::string_view next_word(std::string_view utf8, std::size_t& offset) {
  std::size_t begin = offset;
  while (offset < utf8.size()) {
    const std::size_t end = offset;
    if (!parts_words(read_code_point(utf8, offset))) continue;
    if (end > begin) return utf8.substr(begin, end - begin);
    begin = offset;
  }
  return utf8.substr(begin);
}

std::string_view without_brackets(std::string_view utf8) {
  const std::string_view list = trimmed(utf8);
  for (const std::string_view pair : {"[]", "{}"}) {
    if (list.starts_with(pair.front()) && list.ends_with(pair.back()) &&
        list.find_first_of(pair, 1) == list.size() - 1)
      return list.substr(1, list.size() - 2);
  }
  return utf8;
}

std::string unwrapped(std::string_view utf8) {
  std::string line;
  line.reserve(utf8.size());
  for (std::size_t offset = 0; offset < utf8.size();) {
    if (const char byte = utf8[offset]; is_ascii(byte)) {
      line += byte == '\n' ? ' ' : byte;
      offset++;
    } else {
      const char32_t point = read_code_point(utf8, offset);
      append_utf8(line, is_space(point) ? U' ' : point);
    }
  }
  return line;
}

// Some letters, such as ǰ, are one code point in lower case and two in capitals.
std::string without_case(std::string_view utf8) {
  const std::string lower = in_case(utf8, utf8proc_tolower);
  return in_case(leading_ascii(lower) == lower.size() ? lower : to_nfc(lower), utf8proc_toupper);
}

char32_t without_case(char32_t code_point) {
  return in_case(in_case(code_point, utf8proc_tolower), utf8proc_toupper);
}

}  // namespace kmpviz
