#pragma once

#include <optional>

#include "core/modes/entry/last_entry.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz::kmp {

// The pattern's last entry, worked out from the earlier ones.
class EntryReplay : public Replay {
 public:
  EntryReplay(const Form& form, const Problem& problem);

  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override {
    return entry_ && entry_->step(step).idea == LastEntry::Idea::Inside;
  }

 private:
  Narration tell(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  std::optional<LastEntry> entry_;  // none if the pattern is too short to have an earlier entry
};

}  // namespace kmpviz::kmp
