#pragma once

#include <optional>
#include <vector>

#include "app/export/frames.hpp"
#include "app/render/canvas.hpp"

namespace kmpviz {

// Draws an export's scenes into a framebuffer of its own, with the window's painter.
class Offscreen {
 public:
  // Throws InputError if OpenGL cannot make a picture of that size.
  explicit Offscreen(const Frames& frames);
  Offscreen(const Offscreen&) = delete;
  Offscreen& operator=(const Offscreen&) = delete;
  ~Offscreen();

  int width() const { return static_cast<int>(frames_.pixels.width); }
  int height() const { return static_cast<int>(frames_.pixels.height); }

  // Row by row, from the top. The usual ground is the theme's page.
  std::vector<Rgb> draw(const Scene& scene, std::optional<Rgb> ground = std::nullopt);

 private:
  void release();

  const Frames& frames_;
  Canvas canvas_;
  unsigned framebuffer_ = 0;
  unsigned colours_ = 0;
};

}  // namespace kmpviz
