#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "core/scene/theme.hpp"

namespace kmpviz {

// A GIF's colours: the theme's own, exactly, and the blends that smooth edges between them.
class Palette {
 public:
  static constexpr int kSize = 256;
  static constexpr std::uint8_t kUnchanged = kSize - 1;  // the transparent index

  explicit Palette(Theme theme);

  const std::vector<Rgb>& colours() const { return colours_; }
  std::vector<std::uint8_t> index(const std::vector<Rgb>& pixels);

 private:
  std::uint8_t nearest(Rgb colour);

  std::vector<Rgb> colours_;
  std::unordered_map<Rgb, std::uint8_t> nearest_;
};

}  // namespace kmpviz
