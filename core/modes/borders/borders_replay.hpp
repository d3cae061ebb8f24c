#pragma once

#include <string>

#include "core/modes/borders/borders.hpp"
#include "core/screen/replay.hpp"

namespace kmpviz::kmp {

// Borders alone. Step 0 says what one is, and step k finds the longest of the first k symbols.
class BordersReplay : public Replay {
 public:
  BordersReplay(const Form& form, const Problem& problem);

  int next_landmark(int step, int direction) const override;
  bool moves(int step) const override { return step > 1; }

 private:
  int prefix_at(int step) const { return step == 0 ? borders_.example() : step; }
  std::string tell_entry(int prefix, const Words& words) const;

  Narration tell(const Frame& frame, const Words& words) const override;
  std::string spell_out(const Frame& frame, const Words& words) const override;
  void paint_stage(Pen& pen, const Rect& rect, const Frame& frame) const override;
  void paint_side(Pen& pen, const Rect& rect, const Rect& corner,
                  const Frame& frame) const override;

  Borders borders_;
};

}  // namespace kmpviz::kmp
