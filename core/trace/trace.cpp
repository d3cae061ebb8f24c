#include "core/trace/trace.hpp"

#include <algorithm>

namespace kmpviz {

State Trace::state_at(int step) const {
  step = std::clamp(step, 0, last_.step);
  State state = checkpoints_[step / kBlockSteps];
  while (state.step < step) advance(state);
  return state;
}

std::size_t Trace::bytes() const {
  const auto held = [](const auto& items) { return items.capacity() * sizeof(*items.data()); };
  return sizeof(Trace) + held(codes_) + held(moves_) + held(dictionaries_) + held(checkpoints_) +
         held(table_);
}

}  // namespace kmpviz
