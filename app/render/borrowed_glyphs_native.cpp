// On a desktop, Fonts reads the system's files itself, so there is nothing more to borrow.
#include "app/render/borrowed_glyphs.hpp"

namespace kmpviz {

std::optional<double> borrowed_advance(char32_t /*code_point*/) { return std::nullopt; }

Fonts::Bitmap borrowed_bitmap(char32_t /*code_point*/, double /*size*/, double /*shift*/) {
  return {};
}

}  // namespace kmpviz
