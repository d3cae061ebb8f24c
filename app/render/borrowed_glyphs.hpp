// The glyphs that no font file has. A browser draws them with the fonts of its own system.
#pragma once

#include <optional>

#include "app/render/fonts.hpp"

namespace kmpviz {

// At size 1. Empty if the system cannot draw it either.
std::optional<double> borrowed_advance(char32_t code_point);
Fonts::Bitmap borrowed_bitmap(char32_t code_point, double size, double shift);

}  // namespace kmpviz
