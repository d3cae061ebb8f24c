#pragma once

#include <functional>
#include <optional>
#include <span>

#include "app/export/export.hpp"
#include "core/screen/bare_figure.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {

// The scenes of an export: the window's own, without its controls.
struct Frames {
  // A bare figure is cut to suit all of `steps`.
  Frames(ExportSpec given, std::shared_ptr<const Replay> shown, const Fonts& loaded,
         std::span<const int> steps);

  // The figure of all passes stands alone, at the size that it needs.
  bool is_figure() const {
    return spec.frame.passes && !spec.is_range && !holds_many_steps(spec.format);
  }
  std::string path_for(int step) const;

  Frame frame_at(int step) const;
  // What draw(pen) draws, in the export's language and measured for its format.
  Scene sketch(const std::function<void(Pen&)>& draw) const;
  Scene draw(const Screen& layout, const Frame& frame) const;

  ExportSpec spec;
  std::shared_ptr<const Replay> replay;
  const Fonts& fonts;
  Size pixels;
  Screen screen;

 private:
  Size passes_size() const;
  // Sets the pixels and the screen for a figure of that size.
  void widen_if_text_then_fits();
  void scale_to(Size natural);
  Scene draw_without_cards(const Rect& room, const Frame& frame) const;

  std::optional<BareFigure> bare_;
};

std::unique_ptr<Writer> svg_writer(const Frames& frames);
std::unique_ptr<Writer> png_writer(const Frames& frames);
std::unique_ptr<Writer> gif_writer(const Frames& frames);
std::unique_ptr<Writer> html_writer(const Frames& frames);

}  // namespace kmpviz
