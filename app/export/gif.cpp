#include <gif_lib.h>

#include <array>
#include <new>
#include <utility>

#include "app/export/offscreen.hpp"
#include "app/export/palette.hpp"
#include "app/os/files.hpp"

namespace kmpviz {
namespace {

// In hundredths of a second.
constexpr int kGlideFrameDelay = 5;
constexpr int kStepDelay = 110;
constexpr int kFinalDelay = 300;
constexpr int kSlideFrames = 7;
constexpr int kNudgeFrames = 2;

struct Region {
  int left;
  int top;
  int right;
  int bottom;
};

class GifWriter : public Writer {
 public:
  explicit GifWriter(const Frames& frames)
      : frames_(frames),
        file_(frames.spec.path),
        offscreen_(frames),
        palette_(frames.spec.theme),
        gif_(EGifOpen(&pending_, append, nullptr)) {
    if (!gif_) throw std::bad_alloc();
    std::array<GifColorType, Palette::kSize> colours{};
    std::ranges::transform(palette_.colours(), colours.begin(), [](Rgb rgb) {
      return GifColorType{static_cast<GifByteType>(rgb >> 16), static_cast<GifByteType>(rgb >> 8),
                          static_cast<GifByteType>(rgb)};
    });
    const ColorMapObject map{Palette::kSize, 8, /*SortFlag=*/false, colours.data()};
    EGifSetGifVersion(gif_.get(), /*gif89=*/true);
    check(EGifPutScreenDesc(gif_.get(), offscreen_.width(), offscreen_.height(), 8, 0, &map));
    constexpr std::string_view kApplication = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> kLoopForEver{1, 0, 0};
    check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif_.get(), kApplication.size(), kApplication.data()));
    check(EGifPutExtensionBlock(gif_.get(), kLoopForEver.size(), kLoopForEver.data()));
    check(EGifPutExtensionTrailer(gif_.get()));
  }

  void add(int step) override {
    Frame frame = frames_.frame_at(step);
    bool moves = false;
    // A slide is worth more frames than a pointer that moves one cell on.
    const int count = frames_.replay->is_key(step) ? kSlideFrames : kNudgeFrames;
    if (previous_) {
      frame.glides_from = *previous_;
      for (int between = *previous_ + 1; between <= step; between++)
        moves = moves || frames_.replay->moves(between);
    }
    for (int glide = moves ? 1 : count; glide <= count; glide++) {
      frame.motion = static_cast<double>(glide) / count;
      put_waiting();
      waiting_ = palette_.index(offscreen_.draw(frames_.draw(frames_.screen, frame)));
      delay_ = glide < count ? kGlideFrameDelay : kStepDelay;
    }
    previous_ = step;
  }

  void finish() override {
    delay_ = kFinalDelay;
    put_waiting();
    gif_.reset();
    file_.write(pending_);
    file_.commit();
  }

 private:
  struct Close {
    void operator()(GifFileType* gif) const { EGifCloseFile(gif, nullptr); }
  };

  // No exception may pass through giflib, so its bytes are gathered here and written afterwards.
  static int append(GifFileType* gif, const GifByteType* bytes, int count) {
    static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
  }
  // With output to memory, only memory can run out.
  static void check(int status) {
    if (status != GIF_OK) throw std::bad_alloc();
  }

  Region changed_region() const {
    const int width = offscreen_.width();
    if (shown_.empty()) return {0, 0, width, offscreen_.height()};
    Region region{width, offscreen_.height(), 0, 0};
    for (int k = 0; k < std::ssize(shown_); k++) {
      if (shown_[k] == waiting_[k]) continue;
      region = {std::min(region.left, k % width), std::min(region.top, k / width),
                std::max(region.right, k % width + 1), k / width + 1};
    }
    return region.right == 0 ? Region{0, 0, 1, 1} : region;
  }

  // A frame waits for the next, since only then is it known not to be the last.
  void put_waiting() {
    if (waiting_.empty()) return;
    const auto [left, top, right, bottom] = changed_region();
    const GraphicsControlBlock control{DISPOSE_DO_NOT, /*UserInputFlag=*/false, delay_,
                                       Palette::kUnchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(gif_.get(), left, top, right - left, bottom - top,
                           /*GifInterlace=*/false, nullptr));
    std::vector<GifPixelType> row(right - left);
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        const int k = y * offscreen_.width() + x;
        row[x - left] =
            !shown_.empty() && shown_[k] == waiting_[k] ? Palette::kUnchanged : waiting_[k];
      }
      check(EGifPutLine(gif_.get(), row.data(), right - left));
    }
    shown_ = std::exchange(waiting_, {});
    file_.write(std::exchange(pending_, {}));
  }

  const Frames& frames_;
  AtomicFile file_;
  Offscreen offscreen_;
  Palette palette_;
  std::string pending_;
  std::unique_ptr<GifFileType, Close> gif_;
  std::vector<std::uint8_t> shown_;
  std::vector<std::uint8_t> waiting_;
  int delay_ = 0;
  std::optional<int> previous_;
};

}  // namespace

std::unique_ptr<Writer> gif_writer(const Frames& frames) {
  return std::make_unique<GifWriter>(frames);
}

}  // namespace kmpviz
