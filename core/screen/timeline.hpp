#pragma once

#include <string>
#include <vector>

#include "core/scene/pen.hpp"

namespace kmpviz {

// The bar under the picture. It is worked out once for a run, so drawing it costs the same for any.
struct Timeline {
  struct Section {
    int first = 0;      // it runs up to the next section's first step
    std::string title;  // a catalogue key
    Args args;
  };
  struct Mark {
    int step = 0;
    bool is_match = false;
  };

  // A section has no more marks of each kind than this, so that they stay apart.
  static constexpr int kMarksInSection = 72;

  int last_step = 0;
  std::vector<Section> sections;
  std::vector<Mark> marks;

  // Between a step and its place along the bar, from 0 to 1.
  double place_of(int step) const;
  int step_at(double place) const;
};

// The part of `rect` that the bar's places span.
Rect timeline_track(const Rect& rect);
void draw_timeline(Pen& pen, const Rect& rect, const Timeline& timeline, int step);

}  // namespace kmpviz
