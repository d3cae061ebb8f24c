#include "app/render/painter.hpp"

#include <cmath>

#include "app/render/imgui_compat.hpp"
#include "core/text/utf8.hpp"

namespace kmpviz {
namespace {

ImVec2 vec(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

class Painter {
 public:
  Painter(double scale, Theme theme, const Fonts& fonts, GlyphAtlas& atlas)
      : scale_(scale), theme_(theme), fonts_(fonts), atlas_(atlas) {
    begin_layer();
  }
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;
  ~Painter() { ImGui::EndChild(); }

  // Edges are put on whole pixels, so that they are sharp.
  void operator()(const Box& box) {
    const Rect& rect = box.rect;
    if (rect.empty()) return;
    const ImVec2 min = vec(std::round(rect.x * scale_), std::round(rect.y * scale_));
    const ImVec2 max = vec(std::max(min.x + 1.0, std::round(rect.right() * scale_)),
                           std::max(min.y + 1.0, std::round(rect.bottom() * scale_)));
    const auto radius = static_cast<float>(box.radius * scale_);
    if (box.fill != Ink::None) list().AddRectFilled(min, max, colour(box.fill), radius);
    if (box.outline == Ink::None) return;
    const double thickness = std::max(1.0, std::round(box.thickness * scale_));
    const double inset = (thickness - 1) / 2;
    imgui_outline(list(), vec(min.x + inset, min.y + inset), vec(max.x - inset, max.y - inset),
                  colour(box.outline), radius - static_cast<float>(inset),
                  static_cast<float>(thickness));
  }

  void operator()(const Path& path) {
    std::vector<ImVec2> points;
    points.reserve(path.points.size());
    for (const Point& point : path.points)
      points.push_back(vec(point.x * scale_, point.y * scale_));
    if (path.thickness == 0) {
      list().AddConvexPolyFilled(points.data(), static_cast<int>(points.size()), colour(path.ink));
    } else {
      imgui_polyline(list(), points, colour(path.ink), static_cast<float>(path.thickness * scale_));
    }
  }

  void operator()(const Label& label) {
    constexpr double kPage = GlyphAtlas::kPageSize;
    const double size = label.style.size * scale_;
    const double baseline = std::round(label.baseline() * scale_);
    double x = label.box.x * scale_;
    for (std::size_t offset = 0; offset < label.text.size();) {
      const Fonts::Glyph& glyph =
          fonts_.glyph(read_code_point(label.text, offset), label.style.font);
      if (glyph.face < 0) continue;
      const auto& [texture, source, corner] = atlas_.find(glyph, size, x - std::floor(x));
      const Point at{std::floor(x) + corner.x, baseline + corner.y};
      x += glyph.advance * size;
      if (texture == 0) continue;
      imgui_image(list(), texture, vec(at.x, at.y), vec(at.x + source.width, at.y + source.height),
                  vec(source.x / kPage, source.y / kPage),
                  vec(source.right() / kPage, source.bottom() / kPage), colour(label.style.ink));
    }
  }

 private:
  ImU32 colour(Ink ink) const {
    const Rgb rgb = colour_of(ink, theme_);
    return IM_COL32(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, 0xFF);
  }

  void begin_layer() {
    ImGui::SetCursorPos({0, 0});
    ImGui::BeginChild(
        static_cast<ImGuiID>(++layers_), ImGui::GetIO().DisplaySize, {},
        ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
    list_ = ImGui::GetWindowDrawList();
  }

  // A draw list has 16-bit indices, so a full one is followed by another.
  ImDrawList& list() {
    constexpr int kNearlyFull = 60'000;
    if (list_->VtxBuffer.Size > kNearlyFull) {
      ImGui::EndChild();
      begin_layer();
    }
    return *list_;
  }

  double scale_;
  Theme theme_;
  const Fonts& fonts_;
  GlyphAtlas& atlas_;
  ImDrawList* list_ = nullptr;
  int layers_ = 0;
};

}  // namespace

void paint(std::span<const Scene> scenes, double scale, Theme theme, const Fonts& fonts,
           GlyphAtlas& atlas) {
  Painter painter(scale, theme, fonts, atlas);
  for (const Scene& scene : scenes) {
    for (const auto& shape : scene.shapes) std::visit(painter, shape);
    for (const Label& label : scene.labels) painter(label);
  }
}

}  // namespace kmpviz
