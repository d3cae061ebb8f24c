#pragma once

#include <string>
#include <vector>

#include "core/questions/choices.hpp"

namespace kmpviz {

struct RoomChoices {
  struct Choice {
    Numbers numbers;
    std::string pattern;  // in their place, if the question asks for one
    bool operator==(const Choice&) const = default;
  };
  std::vector<Choice> all;
  int right = 0;
};

// Always kChoices different ones: the answers of known mistakes, and then near misses. Their order
// depends on the question alone, so the window and a deck agree. Throws InputError if the answer is
// too long to be read from a screen.
RoomChoices room_choices(const Question& question, const Run& run);

}  // namespace kmpviz
