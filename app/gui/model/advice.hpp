// What the window says about how the user's input was read.
#pragma once

#include <optional>
#include <vector>

#include "core/input/remedy.hpp"
#include "core/lesson/lesson.hpp"
#include "core/words/message.hpp"

namespace kmpviz {

// A card like a notice's. With a remedy it stays as long as the input does, else until a step.
struct Advice {
  std::vector<Message> sentences;
  std::optional<Remedy> remedy;  // with none, its button leads to the choice of reading
};

// How each field was read, if `before` did not have it so already, and a hint of a better way.
std::vector<Advice> advise(const View& view, const Problem& before);

}  // namespace kmpviz
