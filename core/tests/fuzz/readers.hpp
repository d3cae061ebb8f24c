#pragma once

#include <string_view>

#include "core/model/run.hpp"

namespace kmpviz {

struct ReadersChoice {
  Reading reading;
  std::size_t cut = 0;  // where the pattern ends and the text starts; 0 for a problem file
  bool follows_hint = false;
};

// Throws InputError, and std::logic_error for a bug.
Problem read_any_bytes(std::string_view bytes, const ReadersChoice& choice);

}  // namespace kmpviz
