#pragma once

#include "core/progress.hpp"
#include "core/stage/options.hpp"
#include "core/text/text.hpp"
#include "core/trace/trace.hpp"

namespace kmpviz {

struct Problem {
  Text text;
  Text pattern;
  Options options;

  bool operator==(const Problem&) const = default;
};

// A problem, and every step that its algorithm took on it.
struct Run : Problem {
  Trace trace;

  // What i walks along: the pattern itself while the table is built.
  const Text& subject(Phase phase) const { return phase == Phase::Table ? pattern : text; }
};

// Throws InputError if `from` lies beyond the text or the run is too long, and Cancelled.
Run record_run(const Problem& problem, Progress& progress = Progress::unwatched());

// The state of the search when i first reaches `position`, or its last if i never does.
State first_arrival(const Run& run, int position);

// The table phase alone. The pattern must not be empty, nor the algorithm brute force.
Trace record_table(const Text& pattern, Algorithm algorithm, bool all);

}  // namespace kmpviz
