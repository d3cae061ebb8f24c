// Scenes laid out with the real fonts, and with no window.
#pragma once

#include "app/render/fonts.hpp"
#include "core/modes/mode.hpp"
#include "core/screen/screen.hpp"
#include "core/tests/support.hpp"

namespace kmpviz {

inline const Fonts& real_fonts() {
  static const Fonts fonts;
  return fonts;
}

inline Scene scene_of(const Problem& problem, Mode mode, const Frame& frame) {
  Pen pen(real_fonts(), kEnglish);
  draw_replay(pen, Screen({1280, 720}, {.controls = true}), *make_replay(problem, mode), frame);
  return pen.scene;
}

inline std::vector<std::string> texts_in(const Scene& scene) {
  std::vector<std::string> texts(scene.labels.size());
  std::ranges::transform(scene.labels, texts.begin(), &Label::text);
  return texts;
}

}  // namespace kmpviz
