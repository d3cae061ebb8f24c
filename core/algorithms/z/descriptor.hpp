#pragma once

#include "core/algorithms/z/z.hpp"
#include "core/model/algorithm.hpp"

namespace kmpviz {

const Algorithm& z_algorithm();

namespace z {

// The rightmost stretch that is known to repeat the start of the pattern, after the step.
inline Span box_of(const Moment& moment) {
  if (moment.now.counts.noted == 0) return {};
  const State made =
      moment.run.trace.when(moment.now.phase, &Counts::noted, moment.now.counts.noted);
  return {made.shift, made.i};
}
inline bool copies(const State& state) { return state.is(kCopy) || state.is(kCopyToEdge); }

// Each part is defined in the file of the same name.
const Picture& picture();
const Tables& tables();
const Quiz& quiz();

}  // namespace z

}  // namespace kmpviz
