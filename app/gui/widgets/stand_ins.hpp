#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kmpviz {

// How a field shows a symbol. In prose, a space needs no mark.
std::string face_of(std::string_view symbol, bool is_prose);

// Debian's ImGui damages every code point above U+FFFF, splits symbols, and is slow on long text.
// So it edits one stand-in character for each symbol beyond printable ASCII, or for a whole long
// passage, and the true text stays here.
class StandIns {
 public:
  // Longer input is edited as one piece.
  static constexpr int kMostSymbols = 500;

  std::string encode(std::string_view utf8);
  std::string encode_passage(std::string utf8, std::string preview);
  // Throws InputError if the result would be larger than a file may be.
  std::string decode(std::string_view stand_ins) const;

  // How one character of ImGui's buffer is shown.
  std::string face(char32_t stand_in, bool is_prose) const;

  bool is_line_break(char32_t stand_in) const {
    const Piece* piece = find(stand_in);
    return piece != nullptr && piece->utf8 == "\n";
  }

 private:
  struct Piece {
    std::string utf8;
    std::string preview;  // for a passage
  };

  const Piece* find(char32_t stand_in) const;

  std::vector<Piece> pieces_;
};

}  // namespace kmpviz
