#include "app/export/frames.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "core/stage/passes_figure.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr Size kUsualPicture{1280, 720};
// Pixels to a unit, so that the figure stays sharp in print.
constexpr double kPngFigureScale = 2;

// Whoever opens an SVG or a page has fonts of their own, with emoji and other scripts in them.
class ViewerMetrics : public TextMetrics {
 public:
  explicit ViewerMetrics(const Fonts& fonts) : fonts_(fonts) {}

  double width_at_size_one(std::string_view utf8, Font font) const override {
    constexpr double kEmojiWidth = 1.25;
    double width = 0;
    for (const std::string_view symbol : split_clusters(utf8)) {
      width += fonts_.can_draw(symbol) ? fonts_.width_at_size_one(symbol, font) : kEmojiWidth;
    }
    return width;
  }
  bool can_draw(std::string_view /*symbol*/) const override { return true; }

 private:
  const Fonts& fonts_;
};

}  // namespace

Frames::Frames(ExportSpec given, std::shared_ptr<const Replay> shown, const Fonts& loaded)
    : spec(std::move(given)),
      replay(std::move(shown)),
      fonts(loaded),
      pixels(spec.pixels.value_or(kUsualPicture)),
      screen(pixels, {.side = spec.listing, .narration = spec.narration, .zoom = spec.view.zoom}) {
  if (!is_figure()) return;
  const Run* run = replay->searched();
  if (run == nullptr) throw InputError("export.no_passes");
  if (std::max(run->text.size(), run->trace.totals(Phase::Search).passes) > kMostFigureCells) {
    throw InputError("export.figure_too_large", {{"limit", kMostFigureCells}});
  }
  const Size natural = passes_figure_size(*run);
  const Size room = spec.pixels.value_or(Size{kLargestPicture, kLargestPicture});
  screen.scale = std::min(room.width / natural.width, room.height / natural.height);
  if (!spec.pixels)
    screen.scale = std::min(screen.scale, spec.format == ExportFormat::Png ? kPngFigureScale : 1.0);
  pixels = spec.pixels.value_or(
      Size{std::ceil(natural.width * screen.scale), std::ceil(natural.height * screen.scale)});
  screen.whole = {0, 0, pixels.width / screen.scale, pixels.height / screen.scale};
}

std::string Frames::path_for(int step) const {
  if (!spec.is_range || holds_many_steps(spec.format)) return spec.path;
  const std::size_t dot = spec.path.rfind('.');
  const std::size_t digits = std::max<std::size_t>(3, std::to_string(spec.last).size());
  return fmt::format("{}-{:0{}}{}", spec.path.substr(0, dot), step, digits, spec.path.substr(dot));
}

View Frames::view_at(int step) const {
  View view = spec.view;
  view.step = view.glides_from = step;
  view.motion = 1;
  return view;
}

Scene Frames::draw(const Screen& layout, const View& view) const {
  const ViewerMetrics viewer(fonts);
  Pen pen(needs_display(spec.format) ? static_cast<const TextMetrics&>(fonts) : viewer,
          Words(spec.language));
  if (is_figure()) {
    pen.box(layout.whole, Ink::Card);
    draw_passes(pen, layout.whole, *replay->searched(), 0, {});
  } else {
    draw_replay(pen, layout, *replay, view);
  }
  return std::move(pen.scene);
}

}  // namespace kmpviz
