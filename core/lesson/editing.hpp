// How a lesson's slide takes over what is on show. `shown` opens on the step on show.
#pragma once

#include "core/lesson/lesson.hpp"

namespace kmpviz {

// `shown`, with the title and the note of `stored`, and with its end if that still fits.
Slide updated_slide(const Slide& stored, const Slide& shown);

// Whether the step on show is one of the stored slide's, from its first on.
bool can_end_at(const Slide& stored, const Slide& shown);

}  // namespace kmpviz
