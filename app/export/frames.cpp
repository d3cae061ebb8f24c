#include "app/export/frames.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "core/picture/passes_figure.hpp"
#include "core/text/utf8.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr Size kUsualPicture{1280, 720};
// Tall enough for every row at full size. What is not drawn in is cut away.
constexpr Size kBareStage{1060, 640};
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

Frames::Frames(ExportSpec given, std::shared_ptr<const Replay> shown, const Fonts& loaded,
               std::span<const int> steps)
    : spec(std::move(given)),
      replay(std::move(shown)),
      fonts(loaded),
      pixels(spec.pixels.value_or(kUsualPicture)),
      screen(pixels, {.side = spec.listing && replay->has_side(),
                      .narration = spec.narration,
                      .zoom = spec.frame.zoom,
                      .side_width = replay->side_width(spec.frame)}) {
  if (spec.frame.bare) {
    bare_.emplace(
        spec.frame.passes ? passes_size() : kBareStage, steps,
        [&](const Rect& room, int step) { return draw_without_cards(room, frame_at(step)); });
    scale_to(bare_->crop.size());
  } else if (is_figure()) {
    scale_to(passes_size());
  } else if (!steps.empty() && !screen.side.empty()) {
    widen_if_text_then_fits();
  }
}

// Without toolbars all is drawn larger than in the window, which must not cost the end of the text.
void Frames::widen_if_text_then_fits() {
  const auto scrolls = [&](const Screen& layout) {
    return draw(layout, frame_at(replay->last_step())).columns.scrolls();
  };
  const Screen wider(pixels, {.narration = spec.narration,
                              .zoom = spec.frame.zoom,
                              .least_width = kUsualPicture.width,
                              .side_width = replay->side_width(spec.frame)});
  if (scrolls(screen) && !scrolls(wider)) screen = wider;
}

Size Frames::passes_size() const {
  const Run* run = replay->searched();
  if (!replay->has_passes()) throw InputError("export.no_passes");
  if (std::max(run->text.size(), run->trace.totals(Phase::Search).passes) > kMostFigureCells) {
    throw InputError("export.figure_too_large", {{"limit", kMostFigureCells}});
  }
  return passes_figure_size(*run);
}

void Frames::scale_to(Size natural) {
  const Size room = spec.pixels.value_or(Size{kLargestPicture, kLargestPicture});
  screen.scale = std::min(room.width / natural.width, room.height / natural.height);
  if (!spec.pixels)
    screen.scale = std::min(screen.scale, spec.format == ExportFormat::Png ? kPngFigureScale : 1.0);
  const Size tight{std::min(room.width, std::ceil(natural.width * screen.scale)),
                   std::min(room.height, std::ceil(natural.height * screen.scale))};
  pixels = spec.frame.bare ? tight : spec.pixels.value_or(tight);
  screen.whole = {0, 0, pixels.width / screen.scale, pixels.height / screen.scale};
}

std::string Frames::path_for(int step) const {
  if (!spec.is_range || holds_many_steps(spec.format)) return spec.path;
  const std::size_t dot = spec.path.rfind('.');
  const std::size_t digits = std::max<std::size_t>(3, std::to_string(spec.last).size());
  return fmt::format("{}-{:0{}}{}", spec.path.substr(0, dot), step, digits, spec.path.substr(dot));
}

Frame Frames::frame_at(int step) const {
  Frame frame = spec.frame;
  frame.step = frame.glides_from = step;
  frame.motion = 1;
  frame.exported = true;
  // A bare figure has one size of cell, however the window shows it.
  if (frame.bare) {
    frame.zoom = 0;
    frame.large = false;
    frame.pan.reset();
  }
  return frame;
}

Scene Frames::sketch(const std::function<void(Pen&)>& draw) const {
  const ViewerMetrics viewer(fonts);
  Pen pen(needs_display(spec.format) ? static_cast<const TextMetrics&>(fonts) : viewer,
          Words(spec.language));
  draw(pen);
  return std::move(pen.scene);
}

Scene Frames::draw_without_cards(const Rect& room, const Frame& frame) const {
  return sketch([&](Pen& pen) {
    if (!frame.passes) return replay->draw_stage(pen, room, frame);
    // The room holds the whole figure, wherever the window had scrolled to.
    const Frame whole{.step = frame.step, .exported = true, .bare = frame.bare, .passes = true};
    if (is_figure()) return draw_passes(pen, room, *replay->searched(), 0, whole);
    replay->draw_stage(pen, room, whole);
  });
}

Scene Frames::draw(const Screen& layout, const Frame& frame) const {
  if (!bare_ && !is_figure())
    return sketch([&](Pen& pen) { draw_replay(pen, layout, *replay, frame); });
  Scene scene = bare_ ? bare_->crop.cut(draw_without_cards(bare_->room, frame))
                      : draw_without_cards(layout.whole, frame);
  // A GIF has no half-clear pixels for smooth edges, so a bare one keeps a plain ground.
  if (!bare_ || spec.format == ExportFormat::Gif)
    scene.shapes.insert(scene.shapes.begin(), Box{layout.whole, Ink::Card});
  return scene;
}

}  // namespace kmpviz
