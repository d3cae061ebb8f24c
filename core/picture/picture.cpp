#include "core/picture/picture.hpp"

#include "core/picture/text_picture.hpp"

namespace kmpviz {

std::string Picture::as_text(const Moment& moment) const {
  const bool uses_table =
      moment.run.algorithm->has_table() && (moment.in_table() || moment.now.kind() == Kind::Jump);
  return alignment_as_text(moment) + (uses_table ? table_as_text(moment) : "");
}

std::vector<Picture::Counter> Picture::counters(const Moment& moment) const {
  const Counts& counts = moment.now.counts;
  const char* jumps = moment.run.algorithm->traits.landing == Algorithm::Landing::Slide
                          ? "count.slides"
                          : "count.jumps";
  std::vector<Counter> shown;
  if (!moment.in_table()) {
    shown = {{"count.comparisons", counts.comparisons}, {"count.passes", counts.passes}};
    if (moment.run.has_table()) shown.emplace_back(jumps, counts.jumps);
    shown.emplace_back("count.matches", counts.matches);
    return shown;
  }
  if (moment.run.trace.totals(Phase::Table).comparisons > 0)
    shown = {{"count.comparisons", counts.comparisons}, {jumps, counts.jumps}};
  shown.emplace_back("count.entries", counts.writes);
  return shown;
}

const Picture& picture_of(const Algorithm& algorithm) {
  // With no table to show, it has room for four of the earlier passes.
  static const Picture plain({.below_height = 4 * (row_height::kCompact + space::kTight)});
  return algorithm.parts.picture != nullptr ? *algorithm.parts.picture : plain;
}

}  // namespace kmpviz
