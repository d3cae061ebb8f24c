#pragma once

#include <string>

#include "core/explain/moment.hpp"
#include "core/explain/words.hpp"

namespace kmpviz {

struct Narration {
  std::string what;  // what happened, with the real values
  std::string why;   // with the real substrings
};

Narration narrate(const Moment& moment, const Words& words);

// Whether nothing was found and the pattern starts or ends with a space or a quote.
bool may_be_wrapped_by_accident(const Run& run);

// Which table an algorithm builds, and what its entries mean.
std::string table_title(const Options& options, const Words& words);
std::string table_definition(const Options& options, const Words& words);

}  // namespace kmpviz
