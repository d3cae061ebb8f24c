#include "core/text/lines.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "core/text/utf8.hpp"

namespace kmpviz {

std::string_view Lines::next() {
  // Looking for LF anew at each CR would take quadratic time in a file that has none.
  if (before_feed_.empty()) before_feed_ = rest_.substr(0, rest_.find('\n'));
  const std::string_view line = before_feed_.substr(0, before_feed_.find('\r'));
  const std::size_t taken = line.size() + (rest_.substr(line.size()).starts_with("\r\n") ? 2 : 1);
  rest_.remove_prefix(std::min(taken, rest_.size()));
  before_feed_.remove_prefix(std::min(taken, before_feed_.size()));
  number_++;
  return line;
}

std::string with_line_feeds(std::string_view utf8) {
  std::string fed;
  fed.reserve(utf8.size());
  for (auto end = utf8.find('\r'); end != std::string_view::npos; end = utf8.find('\r')) {
    fed.append(utf8.substr(0, end));
    utf8.remove_prefix(end + 1);
    if (!utf8.starts_with('\n')) fed += '\n';
  }
  fed.append(utf8);
  return fed;
}

std::string_view take_until(std::string_view& rest, std::string_view separator) {
  const std::string_view piece = rest.substr(0, rest.find(separator));
  rest.remove_prefix(std::min(piece.size() + separator.size(), rest.size()));
  return piece;
}

std::string_view without_outer_spaces(std::string_view text, std::string_view spaces) {
  text.remove_prefix(std::min(text.find_first_not_of(spaces), text.size()));
  return text.substr(0, text.find_last_not_of(spaces) + 1);
}

std::string_view trimmed(std::string_view utf8) {
  const auto is_white = [](char byte) {
    return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n';
  };
  while (!utf8.empty() && is_white(utf8.front())) utf8.remove_prefix(1);
  while (!utf8.empty() && is_white(utf8.back())) utf8.remove_suffix(1);
  return utf8;
}

bool is_space(char32_t code_point) {
  if (code_point < 0x80) return code_point == ' ';
  return utf8proc_category(static_cast<utf8proc_int32_t>(code_point)) == UTF8PROC_CATEGORY_ZS;
}

std::string with_plain_spaces(std::string_view utf8) {
  std::string plain;
  for (std::size_t at = 0; at < utf8.size();) {
    const std::size_t start = at;
    plain += is_space(read_code_point(utf8, at)) ? " " : utf8.substr(start, at - start);
  }
  return plain;
}

std::string lowered(std::string_view text) {
  std::string lower(text);
  for (char& byte : lower) {
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
  }
  return lower;
}

bool is_edit_of(std::string_view old, std::string_view typed) {
  const auto start = std::ranges::mismatch(old, typed).in1 - old.begin();
  const auto end =
      std::mismatch(old.rbegin(), old.rend() - start, typed.rbegin(), typed.rend() - start).first -
      old.rbegin();
  return 2 * (start + end) >= std::ssize(old);
}

}  // namespace kmpviz
