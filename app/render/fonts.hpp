#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/scene/scene.hpp"

namespace kmpviz {

// The font files, and which of them draws each code point.
class Fonts : public TextMetrics {
 public:
  struct Glyph {
    int face = -1;  // -1 if no font has it
    int index = 0;
    double advance = 0;  // at size 1
  };

  // How much each pixel is covered. The corner is relative to the pen, on the baseline.
  struct Bitmap {
    int left = 0;
    int top = 0;
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> coverage;
  };

  // Looks in $KMPVIZ_FONTS alone if that is set; else beside the program, then in the system.
  Fonts();
  ~Fonts() override;

  // The Debian packages of the fonts that were not found, between spaces.
  const std::string& missing_packages() const { return missing_packages_; }

  const Glyph& glyph(char32_t code_point, Font font) const;
  Bitmap rasterise(const Glyph& glyph, double size, double shift) const;

  double width_at_size_one(std::string_view utf8, Font font) const override;
  bool can_draw(std::string_view symbol) const override;

 private:
  struct Face;

  std::vector<std::unique_ptr<Face>> faces_;
  std::string missing_packages_;
  mutable std::unordered_map<std::uint32_t, Glyph> glyphs_;
};

}  // namespace kmpviz
