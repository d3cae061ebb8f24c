#include "app/export/player.hpp"
#include "app/os/files.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

class HtmlWriter : public Writer {
 public:
  explicit HtmlWriter(const Frames& frames)
      : frames_(frames), file_(frames.spec.path), player_(frames.spec) {}

  void add(int step) override {
    player_.add_step(
        frames_, step,
        frames_.replay->narration(frames_.frame_at(step), Words(frames_.spec.language)));
  }

  void finish() override {
    file_.write(player_.page("KMP - " + excerpt(frames_.replay->problem().pattern)));
    file_.commit();
  }

 private:
  const Frames& frames_;
  AtomicFile file_;
  Player player_;
};

}  // namespace

std::unique_ptr<Writer> html_writer(const Frames& frames) {
  return std::make_unique<HtmlWriter>(frames);
}

}  // namespace kmpviz
