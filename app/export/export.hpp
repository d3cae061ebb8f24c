#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/render/fonts.hpp"
#include "core/screen/replay.hpp"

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
  // 1280x720, or a figure's own size. A bare figure is made to fit it, and keeps its shape.
  std::optional<Size> pixels;
  Theme theme = Theme::Light;
  Language language = Language::English;
  Frame frame;  // its step is ignored; of a range, only the stops of its pace are kept
};

// "1280x720". Throws InputError.
Size read_picture_size(std::string_view typed);

// Takes steps in order, and leaves no file behind unless it is finished.
class Writer {
 public:
  virtual ~Writer() = default;
  virtual void add(int step) = 0;
  virtual void finish() = 0;
};

// Done a little at a time, so that the caller can show progress or give up.
class ExportJob {
 public:
  virtual ~ExportJob() = default;
  // Returns whether there is more to do. PNG and GIF need a current OpenGL context.
  virtual bool advance() = 0;
  virtual double fraction() const = 0;
  // The files that it writes.
  virtual std::vector<std::string> paths() const = 0;
};

// Refuses, with InputError, a spec that is past a limit or makes no sense. No file is touched yet.
std::unique_ptr<ExportJob> export_steps(const ExportSpec& spec,
                                        std::shared_ptr<const Replay> replay, const Fonts& fonts);

}  // namespace kmpviz
