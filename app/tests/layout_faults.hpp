#pragma once

#include <string>
#include <vector>

#include "core/scene/scene.hpp"

namespace kmpviz {

// The first label that overlaps another or leaves the view, or nothing.
inline std::string layout_fault(const Scene& scene, const Rect& frame) {
  constexpr double kRounding = 0.01;
  for (auto label = scene.labels.begin(); label != scene.labels.end(); ++label) {
    const Rect box = label->box.inset(kRounding, kRounding);
    if (!frame.contains(box)) return "\"" + label->text + "\" leaves the view";
    for (auto other = scene.labels.begin(); other != label; ++other) {
      if (box.overlaps(other->box))
        return "\"" + label->text + "\" overlaps \"" + other->text + "\"";
    }
  }
  return "";
}

// That, and all that is cut short or smaller than a phone's reader needs.
inline std::vector<std::string> reading_faults(const Scene& scene, const Rect& frame) {
  std::vector<std::string> faults{layout_fault(scene, frame)};
  std::erase(faults, "");
  for (const std::string& text : scene.lost) faults.push_back("lost \"" + text + "\"");
  for (const Label& label : scene.labels) {
    if (label.style.size < 13.99) faults.push_back("small \"" + label.text + "\"");
  }
  return faults;
}

}  // namespace kmpviz
