#pragma once

#include <span>

#include "app/render/glyph_atlas.hpp"
#include "core/scene/scene.hpp"

namespace kmpviz {

// Scenes into ImGui's draw lists, each above the one before. `scale` is pixels to a unit.
void paint(std::span<const Scene> scenes, double scale, Theme theme, const Fonts& fonts,
           GlyphAtlas& atlas);

}  // namespace kmpviz
