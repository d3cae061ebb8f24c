#pragma once

#include <string>
#include <vector>

#include "core/scene/scene.hpp"

namespace kmpviz {

std::string css_colour(Ink ink, Theme theme);

// One element for each shape and label, from back to front. They rely on svg_style().
std::vector<std::string> svg_elements(const Scene& scene, Theme theme);
std::string svg_style();
std::string svg_view_box(const Rect& rect);

}  // namespace kmpviz
