// Noticing that the input may have been meant in another reading.
#pragma once

#include <optional>

#include "core/input/remedy.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

struct Hint {
  Message seen;
  Remedy remedy = Remedy::IgnoreCase;
};

// The likeliest one, in linear time. Whoever has asked for Read::Plain gets none.
std::optional<Hint> find_hint(const Problem& problem);

}  // namespace kmpviz
