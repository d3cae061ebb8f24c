#include "app/render/glyph_atlas.hpp"

#include <algorithm>
#include <cmath>

#include "app/render/opengl.hpp"

namespace kmpviz {
namespace {

constexpr int kSizeSteps = 4;
constexpr int kShiftSteps = 4;

unsigned new_page() {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, GlyphAtlas::kPageSize, GlyphAtlas::kPageSize, 0, GL_RGBA,
               GL_UNSIGNED_BYTE, nullptr);
  return texture;
}

}  // namespace

const GlyphAtlas::Entry& GlyphAtlas::find(const Fonts::Glyph& glyph, double size, double shift) {
  const auto sized =
      static_cast<std::uint64_t>(std::lround(std::min(size, kPageSize / 2.0) * kSizeSteps));
  const auto shifted = static_cast<std::uint64_t>(shift * kShiftSteps);
  const std::uint64_t key =
      sized << 40 | shifted << 32 | static_cast<std::uint64_t>(glyph.face << 24 | glyph.index);
  const auto [entry, is_new] = entries_.try_emplace(key);
  if (is_new && sized > 0) {
    entry->second = add(fonts_.rasterise(glyph, static_cast<double>(sized) / kSizeSteps,
                                         static_cast<double>(shifted) / kShiftSteps));
  }
  return entry->second;
}

GlyphAtlas::Entry GlyphAtlas::add(const Fonts::Bitmap& bitmap) {
  if (bitmap.coverage.empty() || std::max(bitmap.width, bitmap.height) > kPageSize) return {};
  if (x_ + bitmap.width > kPageSize) {
    y_ += shelf_height_;
    x_ = shelf_height_ = 0;
  }
  if (pages_.empty() || y_ + bitmap.height > kPageSize) {
    pages_.push_back(new_page());
    x_ = y_ = shelf_height_ = 0;
  }
  // Unhinted strokes look faint on a projector, so partly covered pixels are strengthened.
  std::vector<std::uint8_t> rgba(bitmap.coverage.size() * 4, 0xFF);
  for (std::size_t k = 0; k < bitmap.coverage.size(); k++) {
    const int coverage = bitmap.coverage[k];
    rgba[4 * k + 3] = static_cast<std::uint8_t>(coverage + coverage * (255 - coverage) / 512);
  }
  glBindTexture(GL_TEXTURE_2D, pages_.back());
  glTexSubImage2D(GL_TEXTURE_2D, 0, x_, y_, bitmap.width, bitmap.height, GL_RGBA, GL_UNSIGNED_BYTE,
                  rgba.data());
  const Entry entry{pages_.back(),
                    {1.0 * x_, 1.0 * y_, 1.0 * bitmap.width, 1.0 * bitmap.height},
                    {1.0 * bitmap.left, 1.0 * bitmap.top}};
  x_ += bitmap.width;
  shelf_height_ = std::max(shelf_height_, bitmap.height);
  return entry;
}

void GlyphAtlas::trim() {
  constexpr std::size_t kMostPages = 8;
  if (pages_.size() > kMostPages) clear();
}

void GlyphAtlas::clear() {
  glDeleteTextures(static_cast<GLsizei>(pages_.size()), pages_.data());
  pages_.clear();
  entries_.clear();
}

}  // namespace kmpviz
