// What the catalogues call an algorithm, its phases and its table.
#pragma once

#include <string>

#include "core/model/run.hpp"
#include "core/words/words.hpp"

namespace kmpviz {

// The arguments with which titles and definitions say which base they mean.
Args base_words(int base);

std::string algorithm_title(const Algorithm& algorithm, const Options& options, const Words& words);
// A shorter one, for Compare.
std::string lane_title(const Algorithm& algorithm, const Options& options, const Words& words);
// A catalogue key. While a table is built, it names which.
std::string phase_title_key(Phase phase, const Run& run);

// What the table's entries mean; with no table, the rule by which the pattern slides.
std::string definition(const Run& run, const Words& words);

}  // namespace kmpviz
