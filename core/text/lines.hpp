#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace kmpviz {

// Hands out a text's lines in turn, whether they end in LF, CRLF or CR.
class Lines {
 public:
  explicit Lines(std::string_view utf8) : rest_(utf8) {}

  bool at_end() const { return rest_.empty(); }
  std::string_view next();
  // Of the line that was handed out last, counted from 1.
  int number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view before_feed_;  // the start of rest_, as far as its first LF
  int number_ = 0;
};

// With LF for CRLF and for CR.
std::string with_line_feeds(std::string_view utf8);

// Takes the text up to the next `separator` off the front of `rest`.
std::string_view take_until(std::string_view& rest, std::string_view separator);
std::string_view without_outer_spaces(std::string_view text, std::string_view spaces = " ");

// Without the spaces, tabs and line ends at either end.
std::string_view trimmed(std::string_view utf8);

// Whether at least half of the old text is still there, at the new one's two ends.
bool is_edit_of(std::string_view old, std::string_view typed);

// White space of any script and width, such as a no-break space. Not a tab or a line end.
bool is_space(char32_t code_point);
// Each such space becomes a plain one. What is copied from a web page or a form often has them.
std::string with_plain_spaces(std::string_view utf8);

// Only A to Z change.
std::string lowered(std::string_view text);

}  // namespace kmpviz
