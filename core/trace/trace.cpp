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
  std::size_t total = sizeof(Trace) + held(chunks_) + held(moves_) + held(dictionaries_) +
                      held(checkpoints_) + held(table_);
  for (const auto& chunk : chunks_) total += held(chunk);
  return total;
}

}  // namespace kmpviz
