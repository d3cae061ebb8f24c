#include <stb_image_write.h>

#include <new>

#include "app/export/offscreen.hpp"
#include "app/export/series.hpp"

namespace kmpviz {
namespace {

std::string png_file(const std::vector<Rgb>& pixels, int width, int height) {
  std::vector<std::uint8_t> bytes;
  bytes.reserve(pixels.size() * 3);
  for (const Rgb pixel : pixels) {
    for (const int shift : {16, 8, 0}) bytes.push_back(static_cast<std::uint8_t>(pixel >> shift));
  }
  std::string png;
  const auto append = [](void* file, void* data, int size) {
    static_cast<std::string*>(file)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &png, width, height, 3, bytes.data(), width * 3) == 0)
    throw std::bad_alloc();
  return png;
}

}  // namespace

std::unique_ptr<Writer> png_writer(const Frames& frames) {
  const auto offscreen = std::make_shared<Offscreen>(frames);
  return std::make_unique<SeriesWriter>(frames, [offscreen](const Scene& scene) {
    return png_file(offscreen->draw(scene), offscreen->width(), offscreen->height());
  });
}

}  // namespace kmpviz
