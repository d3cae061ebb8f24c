// Which columns the stage shows, and how wide.
#pragma once

#include "core/picture/rows.hpp"
#include "core/scene/columns.hpp"

namespace kmpviz {

// Columns that would scroll, made narrow enough for all to show if `least_pitch` allows it.
Columns squeezed_whole(Columns columns, double least_pitch);

// The columns are the same for a whole phase, so that cells keep their width from step to step.
Columns columns_for(const Moment& moment, Rect rect, const Frame& frame);

// Those columns, moved to follow i. At a jump both of its ends are in view, however far apart.
Columns framed(const Columns& fitted, const Moment& moment, const Rows& rows, const Frame& frame);

// A phone has few columns, so there they move as needed to hold all that has matched.
Columns showing_match(const Columns& columns, const State& now, const Frame& frame);

}  // namespace kmpviz
