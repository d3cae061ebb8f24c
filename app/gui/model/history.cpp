#include "app/gui/model/history.hpp"

#include <cstdint>

#include "core/text/limits.hpp"

namespace kmpviz {

void InputHistory::note(const Input& shown) {
  if (at_ >= 0 && inputs_.at(at_) == shown) return;
  inputs_.resize(at_ + 1);
  inputs_.push_back(shown);

  // Each edit of a genome is a copy of it, so the oldest go once memory counts.
  constexpr int kMostInputs = 200;
  constexpr std::int64_t kMostSymbols = std::int64_t{3} * kMaxTextSymbols;
  std::int64_t symbols = 0;
  auto oldest = inputs_.end();
  while (oldest != inputs_.begin() && symbols < kMostSymbols &&
         inputs_.end() - oldest < kMostInputs) {
    --oldest;
    symbols +=
        static_cast<std::int64_t>(oldest->text.source_size() + oldest->pattern.source_size());
  }
  inputs_.erase(inputs_.begin(), oldest);
  at_ = static_cast<int>(inputs_.size()) - 1;
}

bool InputHistory::can_move(int direction) const {
  return at_ + direction >= 0 && at_ + direction < std::ssize(inputs_);
}

}  // namespace kmpviz
