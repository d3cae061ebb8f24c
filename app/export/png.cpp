#include <stb_image_write.h>

#include <array>
#include <new>

#include "app/export/offscreen.hpp"
#include "app/export/series.hpp"

namespace kmpviz {
namespace {

using Channels = std::vector<std::uint8_t>;

constexpr std::array kChannelShifts{16, 8, 0};
constexpr int kFullChannel = 0xFF;

int channel_of(Rgb pixel, int shift) { return static_cast<int>(pixel >> shift) & kFullChannel; }

Channels opaque_channels(const std::vector<Rgb>& pixels) {
  Channels bytes;
  bytes.reserve(pixels.size() * kChannelShifts.size());
  for (const Rgb pixel : pixels) {
    for (const int shift : kChannelShifts)
      bytes.push_back(static_cast<std::uint8_t>(channel_of(pixel, shift)));
  }
  return bytes;
}

// ImGui's OpenGL 2 renderer leaves no usable alpha. So the scene is drawn on black and on white,
// and a pixel is as clear as the two differ.
Channels clear_channels(Offscreen& offscreen, const Scene& scene) {
  const std::vector<Rgb> on_black = offscreen.draw(scene, 0x000000);
  const std::vector<Rgb> on_white = offscreen.draw(scene, 0xFFFFFF);
  Channels bytes;
  bytes.reserve(on_black.size() * (kChannelShifts.size() + 1));
  for (std::size_t k = 0; k < on_black.size(); k++) {
    const int alpha =
        kFullChannel - std::max(0, channel_of(on_white[k], 0) - channel_of(on_black[k], 0));
    for (const int shift : kChannelShifts) {
      const int unblended = channel_of(on_black[k], shift) * kFullChannel / std::max(1, alpha);
      bytes.push_back(static_cast<std::uint8_t>(std::min(unblended, kFullChannel)));
    }
    bytes.push_back(static_cast<std::uint8_t>(alpha));
  }
  return bytes;
}

std::string png_file(const Channels& bytes, int width, int height) {
  const int stride = static_cast<int>(bytes.size() / height);
  std::string png;
  const auto append = [](void* file, void* data, int size) {
    static_cast<std::string*>(file)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &png, width, height, stride / width, bytes.data(), stride) ==
      0)
    throw std::bad_alloc();
  return png;
}

}  // namespace

std::unique_ptr<Writer> png_writer(const Frames& frames) {
  const auto offscreen = std::make_shared<Offscreen>(frames);
  return std::make_unique<SeriesWriter>(frames, [offscreen, &frames](const Scene& scene) {
    return png_file(frames.spec.frame.bare ? clear_channels(*offscreen, scene)
                                           : opaque_channels(offscreen->draw(scene)),
                    offscreen->width(), offscreen->height());
  });
}

}  // namespace kmpviz
