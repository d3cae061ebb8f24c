#pragma once

#include <span>

#include "app/platform/glyph_atlas.hpp"

struct ImGuiContext;

namespace kmpviz {

// An ImGui context that draws scenes into the current OpenGL framebuffer.
class Canvas {
 public:
  explicit Canvas(const Fonts& fonts);
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  ~Canvas();

  // Input goes to the current context, and export has a canvas of its own.
  void make_current();

  // Between these two, one invisible ImGui window covers the canvas and takes the widgets.
  void begin_frame(Size pixels, double seconds);
  void end_frame(std::span<const Scene> scenes, double scale, Theme theme);

 private:
  const Fonts& fonts_;
  GlyphAtlas atlas_;
  ImGuiContext* context_;
  bool has_opengl3_;
};

}  // namespace kmpviz
