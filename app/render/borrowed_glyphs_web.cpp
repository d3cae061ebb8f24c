#include "app/render/borrowed_glyphs.hpp"

#include "core/page_web.hpp"

namespace kmpviz {

std::optional<double> borrowed_advance(char32_t code_point) {
  const auto advance = page().call<double>("glyphAdvance", static_cast<int>(code_point));
  return advance < 0 ? std::nullopt : std::optional(advance);
}

Fonts::Bitmap borrowed_bitmap(char32_t code_point, double size, double shift) {
  const auto drawn =
      page().call<emscripten::val>("drawGlyph", static_cast<int>(code_point), size, shift);
  return {drawn["left"].as<int>(), drawn["top"].as<int>(), drawn["width"].as<int>(),
          drawn["height"].as<int>(),
          emscripten::convertJSArrayToNumberVector<std::uint8_t>(drawn["coverage"])};
}

}  // namespace kmpviz
