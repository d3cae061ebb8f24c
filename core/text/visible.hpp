// How symbols are shown, so that none is invisible and none can steer a terminal.
#pragma once

#include <string>
#include <string_view>

#include "core/text/text.hpp"

namespace kmpviz {

// What stands in a cell: the symbol itself, a mark such as ␣, or a name such as NBSP or U+001B.
struct Face {
  std::string text;
  bool is_name = false;
};

Face face_of(std::string_view symbol);

// The face for running text, where a name is set off as ⟨NBSP⟩.
std::string visible_symbol(std::string_view symbol);

// Symbols [begin, end) made visible, with the middle left out if there are more than `most`.
std::string excerpt(const Text& text, int begin, int end, int most = 16);
inline std::string excerpt(const Text& text, int most = 16) {
  return excerpt(text, 0, text.size(), most);
}

// A path, title or other prose from outside. Spaces stay spaces; bad bytes become \xNN.
std::string printable(std::string_view bytes);
// The same for about its first `most_bytes`, with dots if there is more.
std::string printable_start(std::string_view bytes, std::size_t most_bytes);

// As in "U+0065 U+0301".
std::string code_points(std::string_view symbol);

// Whether a reader could take two different symbols for the same one.
bool look_alike(std::string_view first, std::string_view second);

// White space or a quotation mark, as gets copied along with a word by accident.
bool is_wrapping(std::string_view symbol);

// Columns that printable text takes in a terminal.
int terminal_width(std::string_view utf8);

}  // namespace kmpviz
