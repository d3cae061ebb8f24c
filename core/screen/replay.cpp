#include "core/screen/replay.hpp"

namespace kmpviz {

int Replay::match_count() const {
  return searched_ == nullptr ? 0 : searched_->trace.totals(Phase::Search).matches;
}

int Replay::matches_by(int step) const {
  int found = 0;
  for (int most = match_count(); found < most;) {
    const int middle = most - (most - found) / 2;
    if (step_of_match(middle) <= step) {
      found = middle;
    } else {
      most = middle - 1;
    }
  }
  return found;
}

int Replay::next_match(int step, int direction) const {
  const int number = direction > 0 ? matches_by(step) + 1 : matches_by(step - 1);
  if (number == 0) return 0;
  return number > match_count() ? last_step() : step_of_match(number);
}

}  // namespace kmpviz
