#include "app/render/fonts.hpp"

#include <stb_truetype.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>

#include "app/os/files.hpp"
#include "app/os/system.hpp"
#include "app/render/borrowed_glyphs.hpp"
#include "app/render/imgui_compat.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

struct FontFile {
  const char* name;
  const char* folder;   // under a system font folder
  const char* package;  // null for one that is only a further fallback
  std::optional<Font> first_choice_for;
};

// A glyph that a Font's own file lacks is looked for in all of these, from the top.
constexpr std::array kFontFiles{
    FontFile{"wqy-microhei.ttc", "truetype/wqy", "fonts-wqy-microhei", Font::Interface},
    FontFile{"JetBrainsMono-Regular.ttf", "truetype/jetbrains-mono", "fonts-jetbrains-mono",
             Font::Mono},
    FontFile{"JetBrainsMono-Bold.ttf", "truetype/jetbrains-mono", "fonts-jetbrains-mono",
             Font::MonoBold},
    FontFile{"DejaVuSans.ttf", "truetype/dejavu", "fonts-dejavu-core"},
    FontFile{"NotoSansCJK-Regular.ttc", "opentype/noto", nullptr},
    FontFile{"msyh.ttc", "", nullptr},
    FontFile{"seguisym.ttf", "", nullptr},
};

// After those and Dear ImGui's own.
constexpr int kBorrowedFace = kFontFiles.size() + 1;

int own_face_of(Font font) {
  return static_cast<int>(
      std::ranges::find(kFontFiles, std::optional(font), &FontFile::first_choice_for) -
      kFontFiles.begin());
}

std::string find_font(const FontFile& file) {
  std::vector<std::filesystem::path> folders = system_font_folders();
  folders.insert(folders.begin(), program_folder() / "fonts");
  if (const char* only = std::getenv("KMPVIZ_FONTS")) folders = {only};
  for (const auto& folder : folders) {
    for (const auto& path : {folder / file.name, folder / file.folder / file.name}) {
      std::error_code ignored;
      if (std::filesystem::is_regular_file(path, ignored)) return from_path(path);
    }
  }
  return "";
}

bool is_variation_selector(char32_t code_point) {
  return code_point >= 0xFE00 && code_point <= 0xFE0F;
}

}  // namespace

// Read when it is first needed. With no path, it is the small font inside Dear ImGui.
struct Fonts::Face {
  std::string path;
  bool is_builtin = false;
  bool tried = false;
  bool usable = false;
  std::string bytes;
  stbtt_fontinfo info{};

  bool load() {
    if (std::exchange(tried, true) || (path.empty() && !is_builtin)) return usable;
    try {
      bytes = is_builtin ? imgui_builtin_font() : read_file(path);
    } catch (const InputError&) {
      return false;
    }
    constexpr std::size_t kSmallestFont = 1024;
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    const int offset = bytes.size() < kSmallestFont ? -1 : stbtt_GetFontOffsetForIndex(data, 0);
    usable = offset >= 0 && stbtt_InitFont(&info, data, offset) != 0;
    return usable;
  }
};

Fonts::Fonts() {
  for (const FontFile& file : kFontFiles) {
    Face& face = *faces_.emplace_back(std::make_unique<Face>(Face{find_font(file)}));
    if (file.package != nullptr && !face.load() && !missing_packages_.ends_with(file.package)) {
      missing_packages_.append(missing_packages_.empty() ? "" : " ").append(file.package);
    }
  }
  faces_.push_back(std::make_unique<Face>(Face{.is_builtin = true}));
}

Fonts::~Fonts() = default;

const Fonts::Glyph& Fonts::glyph(char32_t code_point, Font font) const {
  const auto [entry, is_new] =
      glyphs_.try_emplace(code_point << 2 | static_cast<std::uint32_t>(font));
  if (!is_new || is_variation_selector(code_point)) return entry->second;
  for (int k = -1; k < std::ssize(faces_); k++) {
    const int number = k < 0 ? own_face_of(font) : k;
    Face& face = *faces_[number];
    const int index =
        face.load() ? stbtt_FindGlyphIndex(&face.info, static_cast<int>(code_point)) : 0;
    if (index == 0) continue;
    int advance = 0;
    stbtt_GetGlyphHMetrics(&face.info, index, &advance, nullptr);
    entry->second = {number, index,
                     advance * static_cast<double>(stbtt_ScaleForMappingEmToPixels(&face.info, 1))};
    return entry->second;
  }
  if (const auto advance = borrowed_advance(code_point))
    entry->second = {kBorrowedFace, static_cast<int>(code_point), *advance};
  return entry->second;
}

Fonts::Bitmap Fonts::rasterise(const Glyph& glyph, double size, double shift) const {
  if (glyph.face == kBorrowedFace) return borrowed_bitmap(glyph.index, size, shift);
  const stbtt_fontinfo& info = faces_.at(glyph.face)->info;
  const float scale = stbtt_ScaleForMappingEmToPixels(&info, static_cast<float>(size));
  const auto dx = static_cast<float>(shift);
  Bitmap bitmap;
  int right = 0;
  int bottom = 0;
  stbtt_GetGlyphBitmapBoxSubpixel(&info, glyph.index, scale, scale, dx, 0, &bitmap.left,
                                  &bitmap.top, &right, &bottom);
  bitmap.width = right - bitmap.left;
  bitmap.height = bottom - bitmap.top;
  bitmap.coverage.resize(static_cast<std::size_t>(bitmap.width) * bitmap.height);
  stbtt_MakeGlyphBitmapSubpixel(&info, bitmap.coverage.data(), bitmap.width, bitmap.height,
                                bitmap.width, scale, scale, dx, 0, glyph.index);
  return bitmap;
}

double Fonts::width_at_size_one(std::string_view utf8, Font font) const {
  double width = 0;
  for (std::size_t offset = 0; offset < utf8.size();)
    width += glyph(read_code_point(utf8, offset), font).advance;
  return width;
}

bool Fonts::can_draw(std::string_view symbol) const {
  // Nothing here shapes text, so a joined emoji would fall apart into its members.
  constexpr char32_t kJoiner = 0x200D;
  for (std::size_t offset = 0; offset < symbol.size();) {
    const char32_t point = read_code_point(symbol, offset);
    if (point == kJoiner ||
        (glyph(point, Font::Interface).face < 0 && !is_variation_selector(point)))
      return false;
  }
  return true;
}

}  // namespace kmpviz
