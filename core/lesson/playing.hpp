// How a slide is played. The window and an exported lesson share this.
#pragma once

#include <vector>
#include "core/lesson/lesson.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {

// `replay` is always that of the slide's problem and mode.

// The steps that the slide opens and ends on, as far as the replay has them.
int opening_step(const Slide& slide, const Replay& replay);
int closing_step(const Slide& slide, const Replay& replay);

// As Replay::stop_after at the slide's pace, but its opening and closing steps are stops too, and
// no number of presses passes one.
int stop_in_slide(const Slide& slide, const Replay& replay, int step, int count);

// From the opening step to the closing one, or the first `most` of them.
std::vector<int> stops_of(const Slide& slide, const Replay& replay, int most);

// In Practice, a slide that names a step asks what follows it. This is the step for `pose`.
inline int asks_after(const Slide& slide) { return slide.step > 0 ? slide.step : -1; }

// A slide of text alone, over the screen's body, in the pen's language.
void draw_text_slide(Pen& pen, const Screen& screen, const Slide& slide);

}  // namespace kmpviz
