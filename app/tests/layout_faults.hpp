#pragma once

#include <string>

#include "core/scene/scene.hpp"

namespace kmpviz {

// The first label that overlaps another or leaves the view, or nothing.
inline std::string layout_fault(const Scene& scene, const Rect& view) {
  constexpr double kRounding = 0.01;
  for (auto label = scene.labels.begin(); label != scene.labels.end(); ++label) {
    const Rect box = label->box.inset(kRounding, kRounding);
    if (!view.contains(box)) return "\"" + label->text + "\" leaves the view";
    for (auto other = scene.labels.begin(); other != label; ++other) {
      if (box.overlaps(other->box))
        return "\"" + label->text + "\" overlaps \"" + other->text + "\"";
    }
  }
  return "";
}

}  // namespace kmpviz
