#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "app/render/fonts.hpp"

namespace kmpviz {

// Textures of only the glyphs in use, each drawn at its exact size when it is first asked for.
// An atlas of all Chinese would take seconds to build, and ImGui's cannot pass U+FFFF.
class GlyphAtlas {
 public:
  static constexpr int kPageSize = 1024;

  struct Entry {
    unsigned texture = 0;
    Rect in_page;
    Point corner;  // relative to the pen's pixel
  };

  explicit GlyphAtlas(const Fonts& fonts) : fonts_(fonts) {}
  GlyphAtlas(const GlyphAtlas&) = delete;
  GlyphAtlas& operator=(const GlyphAtlas&) = delete;
  ~GlyphAtlas() { clear(); }

  // `shift` is the pen's place within its pixel, from 0 to 1.
  const Entry& find(const Fonts::Glyph& glyph, double size, double shift);

  // Between frames: starts afresh if too much has gathered, as it does while resizing.
  void trim();
  void clear();

 private:
  Entry add(const Fonts::Bitmap& bitmap);

  const Fonts& fonts_;
  std::unordered_map<std::uint64_t, Entry> entries_;
  std::vector<unsigned> pages_;
  // Glyphs are packed in shelves.
  int x_ = 0;
  int y_ = 0;
  int shelf_height_ = 0;
};

}  // namespace kmpviz
