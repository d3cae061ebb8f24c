#pragma once

#include "app/export/export.hpp"
#include "core/modes/screen.hpp"

namespace kmpviz {

// The scenes of an export: the window's own, without its controls.
struct Frames {
  Frames(ExportSpec given, std::shared_ptr<const Replay> shown, const Fonts& loaded);

  // The figure of all passes stands alone, at the size that it needs.
  bool is_figure() const {
    return spec.view.passes && !spec.is_range && !holds_many_steps(spec.format);
  }
  std::string path_for(int step) const;

  View view_at(int step) const;
  Scene draw(const Screen& layout, const View& view) const;

  ExportSpec spec;
  std::shared_ptr<const Replay> replay;
  const Fonts& fonts;
  Size pixels;
  Screen screen;
};

std::unique_ptr<Writer> svg_writer(const Frames& frames);
std::unique_ptr<Writer> png_writer(const Frames& frames);
std::unique_ptr<Writer> gif_writer(const Frames& frames);
std::unique_ptr<Writer> html_writer(const Frames& frames);

}  // namespace kmpviz
