#include "core/trace/trace.hpp"

namespace kmpviz {

State Trace::state_at(int step) const {
  step = std::clamp(step, 0, last_.step);
  State state = checkpoints_[step / kBlockSteps];
  while (state.step < step) advance(state);
  return state;
}

void Trace::advance(State& state) const {
  const int step = ++state.step;
  const int code = static_cast<int>(chunks_[step / kChunkSteps][step % kChunkSteps]);
  if (code >= kJumpCodes) {
    int drop = code & kWideDrop;
    if (drop == kWideDrop) {
      drop = std::ranges::lower_bound(wide_drops_, std::pair(step, 0))->second;
    }
    state.event = code >= kBackUpCodes ? Event::BackUp : Event::Jump;
    apply(state, state.event, drop);
  } else if (const auto event = static_cast<Event>(code); kind_of(event) == Kind::Start) {
    state = starts_[code];
  } else {
    state.event = event;
    apply(state, event);
  }
}

std::size_t Trace::bytes() const {
  const auto held = [](const auto& items) { return items.capacity() * sizeof(*items.data()); };
  std::size_t total =
      sizeof(Trace) + held(chunks_) + held(checkpoints_) + held(wide_drops_) + held(table_);
  for (const auto& chunk : chunks_) total += held(chunk);
  return total;
}

}  // namespace kmpviz
