#pragma once

#include <cstdint>
#include <memory>

#include "core/algorithms/kmp/forms/form.hpp"
#include "core/modes/cost/path.hpp"

namespace kmpviz::kmp {

// The path of the slow method that KMP replaces. It passes through every comparison of KMP's path,
// so the two can be drawn up to the same point. It may be far too long to record, and is calculated
// in linear time instead.
class SlowPath {
 public:
  virtual ~SlowPath() = default;

  virtual std::int64_t rows() const = 0;
  // These need at least one row, and a point that lies on the path.
  virtual PathPoint end() const = 0;
  virtual PathSoFar until(PathPoint point, int most_rows) const = 0;

  std::int64_t length() const { return rows() == 0 ? 0 : until(end(), 1).comparisons; }
};

// For the search that is brute force. For the table it is the definition: for each prefix, try
// every length from the longest down. The pattern must not be empty.
std::unique_ptr<const SlowPath> slow_path(const Problem& problem, const Form& form, Phase phase,
                                          Progress& progress = Progress::unwatched());

}  // namespace kmpviz::kmp
