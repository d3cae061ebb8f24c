#include "app/gui/widgets/stand_ins.hpp"

#include <algorithm>
#include <utility>

#include "core/text/limits.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// Any range below the surrogates would do. ImGui refuses the private-use area from the keyboard.
constexpr char32_t kFirstStandIn = 0x4E00;
constexpr std::size_t kMostStandIns = 0xD800 - kFirstStandIn;

}  // namespace

std::string StandIns::encode(std::string_view utf8) {
  std::string encoded;
  for (const std::string_view symbol : split_clusters(utf8)) {
    const auto known = std::ranges::find(pieces_, symbol, &Piece::utf8);
    if (symbol.size() == 1 && symbol[0] >= ' ' && symbol[0] <= '~') {
      encoded += symbol;
    } else if (known != pieces_.end()) {
      append_utf8(encoded, kFirstStandIn + static_cast<char32_t>(known - pieces_.begin()));
    } else {
      encoded += encode_passage(std::string(symbol), "");
    }
  }
  return encoded;
}

std::string StandIns::encode_passage(std::string utf8, std::string preview) {
  if (pieces_.size() == kMostStandIns) return "";
  pieces_.push_back({std::move(utf8), std::move(preview)});
  return to_utf8(kFirstStandIn + static_cast<char32_t>(pieces_.size() - 1));
}

const StandIns::Piece* StandIns::find(char32_t stand_in) const {
  return stand_in >= kFirstStandIn && stand_in - kFirstStandIn < pieces_.size()
             ? &pieces_[stand_in - kFirstStandIn]
             : nullptr;
}

std::string StandIns::decode(std::string_view stand_ins) const {
  std::string utf8;
  for (const char32_t stand_in : to_code_points(stand_ins)) {
    const Piece* piece = find(stand_in);
    if (piece != nullptr && utf8.size() + piece->utf8.size() > kMaxFileBytes) {
      throw InputError("error.paste_too_large", {{"limit", kMaxFileMebibytes}});
    }
    utf8 += piece != nullptr ? piece->utf8 : to_utf8(stand_in);
  }
  return utf8;
}

std::string StandIns::face(char32_t stand_in, bool is_prose) const {
  const Piece* piece = find(stand_in);
  if (piece != nullptr && !piece->preview.empty()) return piece->preview;
  return face_of(piece != nullptr ? piece->utf8 : to_utf8(stand_in), is_prose);
}

std::string face_of(std::string_view symbol, bool is_prose) {
  return is_prose || first_invalid_byte(symbol) ? printable(symbol) : visible_symbol(symbol);
}

}  // namespace kmpviz
