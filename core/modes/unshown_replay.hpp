#pragma once

#include "core/screen/replay.hpp"

namespace kmpviz {

// Takes the place of a mode that cannot show the problem, and says so.
class UnshownReplay : public Replay {
 public:
  // `reason` is a key of the catalogue, which has its second line as KEY.why.
  UnshownReplay(const Problem& problem, const Notation& notation, const char* reason)
      : Replay(problem, notation), reason_(reason) {
    timeline_.sections.push_back({0, "algorithm." + problem.options.algorithm});
    has_side_ = false;
  }
  int next_landmark(int /*step*/, int /*direction*/) const override { return 0; }

 private:
  Narration tell(const Frame& /*frame*/, const Words& words) const override {
    return {words(reason_ + ".why")};
  }
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override {
    pen.paragraph(rect.inset(2 * frame.margin(), frame.margin()), pen.words(reason_),
                  {text_size::kLarge, Ink::Muted}, Standing::Middle);
  }

  std::string reason_;
};

}  // namespace kmpviz
