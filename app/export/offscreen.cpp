#include "app/export/offscreen.hpp"

#include <algorithm>

#include "app/render/opengl.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

Offscreen::Offscreen(const Frames& frames) : frames_(frames), canvas_(frames.fonts) {
  if (!renderer().has_framebuffers) throw InputError("export.no_framebuffer");
  glGenRenderbuffers(1, &colours_);
  glBindRenderbuffer(GL_RENDERBUFFER, colours_);
  glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width(), height());
  glGenFramebuffers(1, &framebuffer_);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colours_);
  const bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  if (complete) return;
  release();
  throw InputError("export.no_framebuffer");
}

Offscreen::~Offscreen() { release(); }

void Offscreen::release() {
  glDeleteFramebuffers(1, &framebuffer_);
  glDeleteRenderbuffers(1, &colours_);
}

std::vector<Rgb> Offscreen::draw(const Scene& scene, std::optional<Rgb> ground) {
  std::vector<Rgb> pixels(static_cast<std::size_t>(width()) * height());
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  canvas_.begin_frame(frames_.pixels, 1);
  canvas_.end_frame({&scene, 1}, frames_.screen.scale, frames_.spec.theme, ground);
  glReadPixels(0, 0, width(), height(), GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
  glBindFramebuffer(GL_FRAMEBUFFER, 0);

  for (Rgb& pixel : pixels) {
    const auto* channels = reinterpret_cast<const std::uint8_t*>(&pixel);
    pixel = Rgb{channels[0]} << 16 | Rgb{channels[1]} << 8 | channels[2];
  }
  const std::ptrdiff_t stride = width();
  for (int row = 0; row < height() / 2; row++) {
    std::swap_ranges(pixels.begin() + row * stride, pixels.begin() + (row + 1) * stride,
                     pixels.end() - (row + 1) * stride);
  }
  return pixels;
}

}  // namespace kmpviz
