#include "app/export/export.hpp"

#include <utility>

#include "app/export/frames.hpp"
#include "core/text/number.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

std::unique_ptr<Writer> writer_for(const Frames& frames) {
  switch (frames.spec.format) {
    case ExportFormat::Svg: return svg_writer(frames);
    case ExportFormat::Png: return png_writer(frames);
    case ExportFormat::Gif: return gif_writer(frames);
    case ExportFormat::Html: break;
  }
  return html_writer(frames);
}

std::vector<int> steps_to_export(const ExportSpec& spec, const Replay& replay) {
  if (spec.first > spec.last || spec.last > replay.last_step()) {
    throw InputError("export.outside", {{"last", replay.last_step()}});
  }
  std::vector<int> steps;
  for (int step = spec.first; step <= spec.last; step++) {
    if (spec.key_steps && spec.is_range && !replay.is_key(step)) continue;
    if (std::ssize(steps) == kMostExportedSteps) {
      throw InputError(
          "export.too_many",
          {{"limit", grouped(kMostExportedSteps)}, {"first", spec.first}, {"fits", step - 1}});
    }
    steps.push_back(step);
  }
  if (steps.empty()) throw InputError("export.no_key_steps");
  return steps;
}

}  // namespace

Size read_picture_size(std::string_view text) {
  const auto side = [](std::string_view digits) {
    if (const auto pixels = whole_number(digits, kSmallestPicture, kLargestPicture))
      return static_cast<double>(*pixels);
    throw InputError("export.bad_size", {{"least", kSmallestPicture}, {"most", kLargestPicture}});
  };
  const std::size_t cross = text.find_first_of("xX*");
  return {side(text.substr(0, cross)),
          side(cross == std::string_view::npos ? "" : text.substr(cross + 1))};
}

Export::Export(const ExportSpec& spec, std::shared_ptr<const Replay> replay, const Fonts& fonts)
    : frames_(std::make_unique<Frames>(spec, std::move(replay), fonts)),
      steps_(steps_to_export(spec, *frames_->replay)) {}

Export::Export(Export&& other) noexcept = default;
Export::~Export() = default;

bool Export::advance() {
  if (!writer_) writer_ = writer_for(*frames_);
  writer_->add(steps_.at(done_++));
  if (done_ < steps_.size()) return true;
  writer_->finish();
  return false;
}

std::vector<std::string> Export::paths() const {
  if (holds_many_steps(frames_->spec.format)) return {frames_->spec.path};
  std::vector<std::string> paths(steps_.size());
  std::ranges::transform(steps_, paths.begin(), [&](int step) { return frames_->path_for(step); });
  return paths;
}

}  // namespace kmpviz
