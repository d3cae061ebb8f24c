// How a page is played. The window and an exported lesson share this. `replay` is always that of
// the page's view.

#pragma once

#include <vector>

#include "core/lesson/lesson.hpp"
#include "core/screen/screen.hpp"

namespace kmpviz {

// The steps that the page opens and ends on, as far as the replay has them.
int opening_step(const ViewPage& page, const Replay& replay);
int closing_step(const ViewPage& page, const Replay& replay);
// As Replay::stop_after at the page's pace, but its opening and closing steps are stops too, and
// no number of presses passes one.
int stop_in_page(const ViewPage& page, const Replay& replay, int step, int count);
// The stops from the opening step to the closing one, or the first `most` of them.
std::vector<int> stops_of(const ViewPage& page, const Replay& replay, int most);

// In Practice, a view that names a step asks what follows it. This is the step to give pose().
inline int asks_after(const View& view) { return view.step > 0 ? view.step : -1; }

// `frame`, without the parts that a page hides.
Frame without_parts(Frame frame, const PageParts& hidden);

// What is said about an attempt. The page's own reply takes the place of the last praise.
Reply reply_on_page(const Caption& caption, const Task& task, const Attempt& attempt,
                    const Words& words);
// Likewise for a step: the page's own reply comes on its closing step.
Narration narration_on_page(const Caption& caption, const Replay& replay, const Frame& frame,
                            int closing, const Words& words);

// A page of text, over the screen's body, in the pen's language.
void draw_text_page(Pen& pen, const Screen& screen, const Caption& caption);

}  // namespace kmpviz
