#include "app/export/export.hpp"

#include <utility>

#include "app/export/frames.hpp"
#include "core/text/lines.hpp"
#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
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

bool keeps(const ExportSpec& spec, const Replay& replay, int step) {
  return replay.stop_after(step, 0, spec.frame.pace) == step &&
         (!spec.key_steps || replay.is_key(step));
}

std::vector<int> steps_to_export(const ExportSpec& spec, const Replay& replay) {
  if (spec.first > spec.last || spec.last > replay.last_step()) {
    throw InputError("export.outside", {{"last", replay.last_step()}});
  }
  std::vector<int> steps;
  for (int step = spec.first; step <= spec.last; step++) {
    if (spec.is_range && !keeps(spec, replay, step)) continue;
    if (std::ssize(steps) == kMostExportedSteps) {
      throw InputError(
          "export.too_many",
          {{"limit", grouped(kMostExportedSteps)}, {"first", spec.first}, {"fits", step - 1}});
    }
    steps.push_back(step);
  }
  if (steps.empty()) throw InputError(spec.key_steps ? "export.no_key_steps" : "export.no_stops");
  return steps;
}

class StepsExport : public ExportJob {
 public:
  StepsExport(const ExportSpec& spec, std::shared_ptr<const Replay> replay, const Fonts& fonts)
      : steps_(steps_to_export(spec, *replay)), frames_(spec, std::move(replay), fonts, steps_) {}

  bool advance() override {
    if (!writer_) writer_ = writer_for(frames_);
    writer_->add(steps_.at(done_++));
    if (done_ < steps_.size()) return true;
    writer_->finish();
    return false;
  }

  double fraction() const override {
    return static_cast<double>(done_) / static_cast<double>(steps_.size());
  }

  std::vector<std::string> paths() const override {
    if (holds_many_steps(frames_.spec.format)) return {frames_.spec.path};
    std::vector<std::string> paths(steps_.size());
    std::ranges::transform(steps_, paths.begin(), [&](int step) { return frames_.path_for(step); });
    return paths;
  }

 private:
  std::vector<int> steps_;
  Frames frames_;
  std::size_t done_ = 0;
  std::unique_ptr<Writer> writer_;
};

}  // namespace

Size read_picture_size(std::string_view typed) {
  // A Chinese input method types full-width digits.
  const std::string text = to_plain_form(typed);
  const auto side = [](std::string_view digits) {
    if (const auto pixels = whole_number(trimmed(digits), kSmallestPicture, kLargestPicture))
      return static_cast<double>(*pixels);
    throw InputError("export.bad_size", {{"least", kSmallestPicture}, {"most", kLargestPicture}});
  };
  for (const std::string_view sign : {"x", "X", "*", "×"}) {
    if (const std::size_t cross = text.find(sign); cross != std::string::npos)
      return {side(text.substr(0, cross)), side(text.substr(cross + sign.size()))};
  }
  return {side(text), side("")};
}

std::unique_ptr<ExportJob> export_steps(const ExportSpec& spec,
                                        std::shared_ptr<const Replay> replay, const Fonts& fonts) {
  if (spec.frame.diagram && !replay->has_diagram()) throw InputError("export.no_diagram");
  if (spec.frame.bare && spec.format == ExportFormat::Html) throw InputError("export.bare_page");
  return std::make_unique<StepsExport>(spec, std::move(replay), fonts);
}

}  // namespace kmpviz
