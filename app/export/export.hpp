#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/platform/fonts.hpp"
#include "core/stage/replay.hpp"

namespace kmpviz {

enum class ExportFormat : std::uint8_t { Svg, Png, Gif, Html };
inline constexpr Names<ExportFormat> kExportFormatNames{{ExportFormat::Svg, "svg"},
                                                        {ExportFormat::Png, "png"},
                                                        {ExportFormat::Gif, "gif"},
                                                        {ExportFormat::Html, "html"}};

constexpr bool needs_display(ExportFormat format) {
  return format == ExportFormat::Png || format == ExportFormat::Gif;
}
constexpr bool holds_many_steps(ExportFormat format) {
  return format == ExportFormat::Gif || format == ExportFormat::Html;
}

inline constexpr int kMostExportedSteps = 1000;
inline constexpr int kMostFigureCells = 200;  // passes, and text symbols
inline constexpr int kSmallestPicture = 160;
inline constexpr int kLargestPicture = 7680;

// What to export, and how.
struct ExportSpec {
  ExportFormat format = ExportFormat::Svg;
  std::string path;
  int first = 0;
  int last = 0;
  bool is_range = false;  // as SVG or PNG, a range is a numbered series of files
  bool key_steps = false;
  bool listing = true;
  bool narration = true;
  std::optional<Size> pixels;  // 1280x720, or for the figure of all passes its own size
  Theme theme = Theme::Light;
  Language language = Language::English;
  View view;  // its step is ignored
};

// "1280x720". Throws InputError.
Size read_picture_size(std::string_view text);

// Takes steps in order, and leaves no file behind unless it is finished.
class Writer {
 public:
  virtual ~Writer() = default;
  virtual void add(int step) = 0;
  virtual void finish() = 0;
};

struct Frames;

// One export, done a step at a time so that the caller can show progress or give up.
class Export {
 public:
  // Refuses, with InputError, a spec that is past a limit. No work is done yet.
  Export(const ExportSpec& spec, std::shared_ptr<const Replay> replay, const Fonts& fonts);
  Export(Export&& other) noexcept;
  ~Export();

  // Returns whether there is more to do. PNG and GIF need a current OpenGL context.
  bool advance();
  double fraction() const {
    return static_cast<double>(done_) / static_cast<double>(steps_.size());
  }

  // The files that it writes.
  std::vector<std::string> paths() const;

 private:
  std::unique_ptr<Frames> frames_;
  std::vector<int> steps_;
  std::size_t done_ = 0;
  std::unique_ptr<Writer> writer_;
};

}  // namespace kmpviz
