#pragma once

#include <optional>
#include <span>

#include "app/render/glyph_atlas.hpp"

struct ImGuiContext;

namespace kmpviz {

// An ImGui context that draws scenes into the current OpenGL framebuffer. Input goes to the current
// context, so a canvas made beside another, as an export's is, is current only while it draws.
class Canvas {
 public:
  explicit Canvas(const Fonts& fonts);
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  ~Canvas();

  // After OpenGL has lost all that it held, as a browser's may.
  void renew();

  // Between these two, one invisible ImGui window covers the canvas and takes the widgets.
  void begin_frame(Size pixels, double seconds);
  // The scenes are painted over `ground`, or else over the theme's page.
  void end_frame(std::span<const Scene> scenes, double scale, Theme theme,
                 std::optional<Rgb> ground = std::nullopt);

 private:
  void make_current();
  void restore_outer_context();

  const Fonts& fonts_;
  GlyphAtlas atlas_;
  ImGuiContext* outer_;  // null for the first canvas
  ImGuiContext* context_;
};

}  // namespace kmpviz
