#pragma once

#include <string>

#include "core/stage/moment.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

struct Narration {
  std::string what;  // what happened, with the real values
  std::string why;   // with the real substrings
};

Narration narrate(const Moment& moment, const Words& words);

// Whether nothing was found and the pattern starts or ends with a space or a quote.
bool may_be_wrapped_by_accident(const Run& run);

// The arguments with which titles and definitions say which base they mean.
Args base_words(int base);
std::string algorithm_title(Algorithm algorithm, int base, const Words& words);

// A catalogue key. While a table is built, it names which.
std::string phase_title_key(Phase phase, const Options& options);

// Which table an algorithm builds, and what its entries mean.
std::string table_title(const Options& options, const Words& words);
std::string table_definition(const Options& options, const Words& words);

}  // namespace kmpviz
