#pragma once

#include "app/gui/widgets/layout.hpp"

namespace kmpviz {

// The wide layout suits a desktop or a projector, and the narrow one a phone or a small window.
const Layout& wide_layout();
const Layout& narrow_layout();

inline const Layout& layout_for(const Screen& screen) {
  return screen.is_narrow ? narrow_layout() : wide_layout();
}

}  // namespace kmpviz
