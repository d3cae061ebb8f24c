// The algorithms with no recorder, which is what recording is measured against.
#pragma once

#include "core/model/run.hpp"

namespace kmpviz {

// Builds the table and searches. Returns the number of matches, so that the work must be done.
int run_bare(const Problem& problem);

}  // namespace kmpviz
